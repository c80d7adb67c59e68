// @ts-check
/** @import { Diagnostic, Pair, PairResult, PairsAnswer } from "../model.js" */
/** @import { Page, Source, Verdict, View } from "./view.js" */
import { button, element } from "../dom.js";
import { Editor } from "../editor/editor.js";
import { highlighted } from "../editor/highlighting.js";
import { explanation } from "../results/explanation.js";
import { LANGUAGES } from "../sketch/languages.js";

/** @type {Record<PairResult["verdict"], Verdict>} */
const VERDICTS = {
  assignable: { tone: "good", text: "Assignable" },
  "not-assignable": { tone: "bad", text: "Not assignable" },
  undecided: { tone: "unsure", text: "Undecided" },
  invalid: { tone: "unsure", text: "Not a valid pair of types" },
};

/**
 * @param {Page} page
 * @param {Pair} pair
 * @returns {View<PairsAnswer>}
 */
export function typesView(page, pair) {
  const path = `declarations${LANGUAGES[page.language].extensions[0]}`;
  const source = input(page, { label: "Source", text: pair.source, hint: "The type of a value", isField: true });
  const target = input(page, { label: "Target", text: pair.target, hint: "The type it should fit", isField: true });
  const parameters = input(page, {
    label: "Generics",
    text: pair.typeParameters,
    hint: "T, U (optional)",
    isField: true,
  });
  /** @type {Source} */
  const declarations = input(page, {
    label: "Declarations",
    text: pair.declarations,
    hint: "Types that the source and the target may name",
    assistant: {
      ask: (kind, position, signal) =>
        page.query([{ path, content: declarations.editor.text }], { kind, path, ...position }, signal),
      open: (place) => {
        if (place.path === path) declarations.editor.select(place.range);
        return place.path === path;
      },
    },
  });
  const byPath = new Map([
    ["pairs[0].source", source],
    ["pairs[0].target", target],
    ["typeParameters", parameters],
    ["declarations", declarations],
  ]);
  const swap = () => {
    [source.editor.text, target.editor.text] = [target.editor.text, source.editor.text];
  };
  const fields = [source, target, parameters].flatMap(({ label, editor }) => [
    element("h2", {}, label),
    editor.element,
  ]);
  const heading = element("header", {}, element("h2", {}, declarations.label));
  return {
    panes: [
      element("div", { className: "fields" }, ...fields),
      element("div", { className: "pane" }, heading, declarations.editor.element),
    ],
    read: () => ({
      view: "types",
      source: source.editor.text,
      target: target.editor.text,
      typeParameters: parameters.editor.text,
      declarations: declarations.editor.text,
    }),
    sources: () => [...byPath.values()],
    find: (name) => byPath.get(name),
    present(answer, report) {
      const [result, reverse] = answer.results;
      if (["assignable", "not-assignable"].includes(result.verdict)) {
        if (result.provisional)
          report.addNote("A declaration has an error, so the verdict may change when that is mended.");
        report.add(card(result, [source.editor.text, target.editor.text], page));
      }
      report.addDiagnostics({ ...answer, diagnostics: distinct([...result.diagnostics, ...answer.diagnostics]) });
      if (result.verdict !== "invalid") {
        report.addNote(`The other way round: ${verdictOf(reverse).text.toLowerCase()}. `, button("swap", swap, "Swap"));
      }
      return verdictOf(result);
    },
  };
}

/**
 * @param {PairResult} result
 * @returns {Verdict}
 */
function verdictOf({ verdict, provisional }) {
  const { tone, text } = VERDICTS[verdict];
  return provisional ? { tone: "unsure", text: `${text}, but a declaration is broken` } : { tone, text };
}

/**
 * A fault of the declarations that spoils a pair is given with both.
 *
 * @param {Diagnostic[]} diagnostics
 */
function distinct(diagnostics) {
  return [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()];
}

/**
 * @param {Page} page
 * @param {ConstructorParameters<typeof Editor>[1]} settings
 * @returns {Source}
 */
function input(page, settings) {
  const editor = new Editor(page, settings);
  return { label: settings.label, editor, mark: (marks) => editor.mark(marks) };
}

/**
 * @param {PairResult} result
 * @param {string[]} types the source and the target, as written
 * @param {Page} page
 */
function card(result, types, { language }) {
  const [source, target] = types.map((type) => highlighted(type.trim(), language, "type"));
  const verb = result.verdict === "assignable" ? " fits " : " does not fit ";
  const headline = element("p", { className: "message" }, source, verb, target);
  return element("article", { className: `card ${verdictOf(result).tone}` }, headline, explanation(result, language));
}
