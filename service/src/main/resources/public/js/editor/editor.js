// @ts-check
/** @import { Action, Diagnostic } from "@codemirror/lint" */
/** @import { ViewUpdate } from "@codemirror/view" */
/** @import { LanguageName, Position, Range, Typed } from "../model.js" */
import { indentUnit } from "@codemirror/language";
import { forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorView, hoverTooltip, placeholder } from "@codemirror/view";
import { byId, element } from "../dom.js";
import { highlighted, SYNTAX } from "./highlighting.js";
import { fieldSetup, fileSetup } from "./setup.js";

/**
 * @typedef {object} Mark
 * @property {Range} range
 * @property {Diagnostic["severity"]} severity
 * @property {string} message
 * @property {Action[]} [actions]
 *
 * @typedef {(position: Position, signal?: AbortSignal) => Promise<Typed | null>} TypeAt
 *
 * What an editor needs of the page.
 * @typedef {object} Host
 * @property {LanguageName} language
 * @property {() => void} edited
 * @property {(ask: (signal: AbortSignal) => Promise<Typed | null>) => void} cursorMoved
 */

const styles = new CSSStyleSheet();
for (const rule of byId("code-styles", HTMLLinkElement).sheet?.cssRules ?? []) {
  styles.insertRule(rule.cssText, styles.cssRules.length);
}

/** One text in CodeMirror, addressed by the service's lines and columns. */
export class Editor {
  element = element("div", { className: "editor" });
  /** @type {EditorView} */
  #view;
  #host;
  #typeAt;

  /**
   * @param {Host} host
   * @param {object} settings
   * @param {string} settings.text
   * @param {string} settings.label
   * @param {string} [settings.hint] shown while there is no text
   * @param {boolean} [settings.isField]
   * @param {TypeAt} [settings.typeAt]
   */
  constructor(host, { text, label, hint, isField, typeAt }) {
    this.#host = host;
    this.#typeAt = typeAt;
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it needs a <style>, which the policy forbids.
    const root = this.element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styles];
    this.#view = new EditorView({
      root,
      parent: root,
      doc: text,
      extensions: [
        isField ? fieldSetup : fileSetup,
        SYNTAX[host.language],
        indentUnit.of(host.language === "rask" ? "    " : "  "),
        hint ? placeholder(hint) : [],
        hoverTooltip((_view, offset) => this.#tooltipAt(offset), { hideOnChange: true }),
        EditorView.contentAttributes.of({ "aria-label": label }),
        EditorView.updateListener.of((update) => this.#updated(update)),
      ],
    });
  }

  get text() {
    return this.#view.state.doc.toString();
  }

  set text(text) {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    const diagnostics = marks.map(({ range, ...rest }) => ({ ...this.#span(range), ...rest }));
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Once the text has changed, a fix would edit the wrong place. */
  withdrawFixes() {
    const marks = this.#marks();
    if (!marks.some(({ actions }) => actions?.length)) return;
    const plain = marks.map((mark) => ({ ...mark, actions: [] }));
    this.#view.dispatch(setDiagnostics(this.#view.state, plain));
  }

  get hasMarks() {
    return this.#marks().length > 0;
  }

  /**
   * Says whether there was such a mark.
   *
   * @param {"first" | "next"} which
   */
  selectMark(which) {
    const { from, empty } = this.#view.state.selection.main;
    const isAhead = (/** @type {Diagnostic} */ mark) =>
      mark.from > from || (mark.from === from && empty && mark.to > from);
    const mark = this.#marks().find((each) => which === "first" || isAhead(each));
    if (mark) this.#select(mark);
    return mark !== undefined;
  }

  /** The marks where they now stand, in the order of the text. */
  #marks() {
    /** @type {Diagnostic[]} */
    const marks = [];
    forEachDiagnostic(this.#view.state, (mark, from, to) => marks.push({ ...mark, from, to }));
    return marks.sort((one, other) => one.from - other.from);
  }

  /** @param {Range} range */
  select(range) {
    this.#select(this.#span(range));
  }

  /** @param {{ from: number, to: number }} span */
  #select({ from, to }) {
    this.#view.dispatch({
      selection: { anchor: to, head: from },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    this.focus();
  }

  /** @param {{ range: Range, text: string }[]} edits */
  apply(edits) {
    const changes = edits.map(({ range, text }) => ({ ...this.#span(range), insert: text }));
    this.#view.dispatch({ changes, selection: { anchor: changes[0].from }, scrollIntoView: true, userEvent: "fix" });
    this.focus();
  }

  focus() {
    this.#view.focus();
  }

  destroy() {
    this.#view.destroy();
    this.element.remove();
  }

  /** @param {ViewUpdate} update */
  #updated({ docChanged, selectionSet, state }) {
    if (docChanged) this.#host.edited();
    else if (selectionSet) {
      const { head } = state.selection.main;
      const position = this.#position(state.wordAt(head)?.from ?? head);
      this.#host.cursorMoved(async (signal) => this.#typeAt?.(position, signal) ?? null);
    }
  }

  /** @param {number} offset */
  async #tooltipAt(offset) {
    const word = this.#view.state.wordAt(offset);
    if (!word) return null;
    // If the service is away, the check of the text has already said so.
    const typed = await this.#typeAt?.(this.#position(word.from)).catch(() => null);
    if (!typed) return null;
    const { from, to } = this.#span(typed.range);
    const dom = element("div", { className: "hover-type" }, highlighted(typed.type, this.#host.language, "type"));
    return { pos: from, end: to, above: true, create: () => ({ dom }) };
  }

  /** @param {Range} range */
  #span({ start, end }) {
    return { from: this.#offset(start), to: this.#offset(end) };
  }

  /** @param {Position} position */
  #offset({ line, column }) {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }

  /** @param {number} offset */
  #position(offset) {
    const { number, from } = this.#view.state.doc.lineAt(offset);
    return { line: number, column: offset - from + 1 };
  }
}
