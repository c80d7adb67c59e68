// @ts-check
/** @import { Child } from "../dom.js" */
/** @import { Mark } from "../editor/editor.js" */
/** @import { Answer, Diagnostic, Fix, LanguageName, Place, Version } from "../model.js" */
/** @import { Source, View } from "../views/view.js" */
import { button, element } from "../dom.js";
import { explanation } from "./explanation.js";
import { counted, sentence } from "./words.js";

/** What one answer shows: cards in a list, and marks in the view's editors. */
export class Report {
  #cards = document.createDocumentFragment();
  /** @type {Map<Source, Mark[]>} */
  #marks;
  #view;
  #language;
  #stale;

  /**
   * @param {View} view
   * @param {LanguageName} language
   * @param {AbortSignal} stale aborts when the text changes, after which a fix would edit the wrong place
   */
  constructor(view, language, stale) {
    this.#view = view;
    this.#language = language;
    this.#stale = stale;
    this.#marks = new Map(view.sources().map((source) => [source, []]));
  }

  /** @param {HTMLElement} list */
  showIn(list) {
    list.replaceChildren(this.#cards);
    for (const [source, marks] of this.#marks) source.mark(marks);
  }

  /** @param {HTMLElement} card */
  add(card) {
    this.#cards.append(card);
  }

  /** @param {Child[]} children */
  addNote(...children) {
    this.add(element("p", { className: "note" }, ...children));
  }

  /** @param {Answer} answer */
  addDiagnostics({ diagnostics, omitted }) {
    for (const diagnostic of diagnostics) this.#addDiagnostic(diagnostic);
    if (omitted > 0) this.addNote(`The answer leaves out ${counted(omitted, "more problem")}.`);
  }

  /**
   * @param {string} path
   * @param {Version | undefined} version
   * @param {Mark} mark
   */
  mark(path, version, mark) {
    const source = this.#view.find(path, version);
    if (source) this.#marks.get(source)?.push(mark);
  }

  /**
   * A button that goes to a place, or just its name if it is in a library.
   *
   * @param {Place} place
   * @param {Version} [version]
   */
  link({ path, range }, version) {
    const source = this.#view.find(path, version);
    const name = `${source?.label ?? path}:${range.start.line}:${range.start.column}`;
    if (!source) return element("span", { className: "place" }, name);
    const go = () => {
      source.reveal?.();
      source.editor.select(range);
    };
    return button("place", go, version ? `${version} · ${name}` : name);
  }

  /** @param {Diagnostic} diagnostic */
  #addDiagnostic(diagnostic) {
    const { code, severity, message, range, reasons, related, fixes, version } = diagnostic;
    const actions = fixes.map((fix) => ({ name: fix.title, apply: () => this.#apply(fix, version) }));
    const lines = new Set([message, reasons.at(-1)?.message ?? message]);
    this.mark(diagnostic.path, version, { range, severity, actions, message: [...lines].join("\n") });
    const heading = element(
      "header",
      {},
      element("span", { className: "badge" }, severity),
      element("a", { href: `docs#code-${code}`, target: "_blank", title: "What this code means" }, code),
      this.link(diagnostic, version),
    );
    this.add(
      element(
        "article",
        { className: `card ${severity}` },
        heading,
        sentence(diagnostic, this.#language),
        explanation(diagnostic, this.#language),
        ...related.map((place) =>
          element("p", { className: "related" }, place.message, " ", this.link(place, version)),
        ),
        ...actions.map(({ name, apply }) => this.#fixButton(name, apply)),
      ),
    );
  }

  /**
   * @param {string} title
   * @param {() => void} apply
   */
  #fixButton(title, apply) {
    const fix = button("fix", apply, title);
    this.#stale.addEventListener("abort", () => {
      fix.disabled = true;
    });
    return fix;
  }

  /**
   * @param {Fix} fix
   * @param {Version} [version]
   */
  #apply({ edits }, version) {
    if (this.#stale.aborted) return;
    for (const path of new Set(edits.map((edit) => edit.path))) {
      const source = this.#view.find(path, version);
      source?.reveal?.();
      source?.editor.apply(edits.filter((edit) => edit.path === path));
    }
  }
}
