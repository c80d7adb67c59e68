// @ts-check
/** @import { Action, Diagnostic } from "@codemirror/lint" */
/** @import { ViewUpdate } from "@codemirror/view" */
/** @import { Ask, LanguageName, Place, Range, Results } from "../model.js" */
import { indentUnit } from "@codemirror/language";
import { forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { byId, element } from "../dom.js";
import { completion } from "./completion.js";
import { goToDefinition } from "./definition.js";
import { syntaxOf } from "./highlighting.js";
import { hover } from "./hover.js";
import { positionOf, spanOf } from "./positions.js";
import { fieldSetup, fileSetup } from "./setup.js";
import { signatureHelp } from "./signatures.js";

/**
 * @typedef {object} Mark
 * @property {Range} range
 * @property {Diagnostic["severity"]} severity
 * @property {string} message
 * @property {Action[]} [actions]
 *
 * How an editor learns about its text.
 * @typedef {object} Assistant
 * @property {Ask} ask
 * @property {(place: Place) => boolean} open goes to a place, and says whether the page has its file
 *
 * What an editor needs of the page.
 * @typedef {object} Host
 * @property {LanguageName} language
 * @property {() => void} edited
 * @property {(ask: (signal: AbortSignal) => Promise<Results["hover"] | null>) => void} cursorMoved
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
  #ask;
  #syntax = new Compartment();

  /**
   * @param {Host} host
   * @param {object} settings
   * @param {string} settings.text
   * @param {string} settings.label
   * @param {string} [settings.hint] shown while there is no text
   * @param {boolean} [settings.isField]
   * @param {Assistant} [settings.assistant]
   */
  constructor(host, { text, label, hint, isField, assistant }) {
    this.#host = host;
    this.#ask = assistant?.ask;
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it needs a <style>, which the policy forbids.
    const root = this.element.attachShadow({ mode: "open" });
    root.adoptedStyleSheets = [styles];
    this.#view = new EditorView({
      root,
      parent: root,
      doc: text,
      extensions: [
        isField ? fieldSetup : fileSetup,
        this.#syntax.of(syntaxOf(host.language)),
        indentUnit.of(host.language === "rask" ? "    " : "  "),
        hint ? placeholder(hint) : [],
        assistant
          ? [
              completion(assistant.ask, host.language),
              hover(assistant.ask, host.language),
              signatureHelp(assistant.ask),
              goToDefinition(assistant.ask, assistant.open),
            ]
          : [],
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

  /** @param {string} path whose extension decides how the text is read */
  highlightAs(path) {
    this.#view.dispatch({ effects: this.#syntax.reconfigure(syntaxOf(this.#host.language, path)) });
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
      const position = positionOf(state.doc, state.selection.main.head);
      this.#host.cursorMoved(async (signal) => this.#ask?.("hover", position, signal) ?? null);
    }
  }

  /** @param {Range} range */
  #span(range) {
    return spanOf(this.#view.state.doc, range);
  }
}
