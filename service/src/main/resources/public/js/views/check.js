// @ts-check
/** @import { CheckAnswer, Program } from "../model.js" */
/** @import { Page, Verdict, View } from "./view.js" */
import { Tabs } from "../editor/tabs.js";
import { counted } from "../results/words.js";

/**
 * @param {Page} page
 * @param {Program} program
 * @returns {View<CheckAnswer>}
 */
export function checkView(page, { files }) {
  const tabs = new Tabs(page, files);
  return {
    panes: [tabs.element],
    read: () => ({ view: "check", files: tabs.files }),
    sources: () => tabs.all,
    find: (path) => tabs.find(path),
    present(answer, report) {
      report.addDiagnostics(answer);
      if (answer.diagnostics.length === 0) report.addNote("Point at a name, or put the cursor on it, to see its type.");
      return verdictOf(answer);
    },
  };
}

/**
 * @param {CheckAnswer} answer
 * @returns {Verdict}
 */
function verdictOf({ ok, complete, diagnostics, omitted }) {
  /** @param {string} wanted */
  const count = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).length;
  const text = [
    `${omitted > 0 ? "At least " : ""}${count("error") > 0 ? counted(count("error"), "error") : "No errors"}`,
    count("warning") > 0 && counted(count("warning"), "warning"),
    !complete && "not fully checked",
  ];
  return { tone: ok ? "good" : count("error") > 0 ? "bad" : "unsure", text: text.filter(Boolean).join(", ") };
}
