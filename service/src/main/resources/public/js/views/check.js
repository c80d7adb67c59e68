// @ts-check
/** @import { CheckAnswer, Program } from "../model.js" */
/** @import { Page, Verdict, View } from "./view.js" */
import { element } from "../dom.js";
import { Tabs } from "../editor/tabs.js";
import { counted, either } from "../results/words.js";
import { LANGUAGES } from "../sketch/languages.js";

const DATA = /\.(json|md)$/i;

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
      const skipped = answer.skipped ?? [];
      for (const tab of tabs.all) {
        tab.remark = skipped.includes(tab.path) ? "not checked" : DATA.test(tab.path) ? "data" : "";
      }
      for (const path of skipped) {
        report.addNote(
          element("code", {}, path),
          ` is not checked. Source files here end in ${either(LANGUAGES[page.language].extensions)}.`,
        );
      }
      report.addDiagnostics(answer);
      if (answer.diagnostics.length === 0) report.addNote("Point at a name, or put the cursor on it, to see its type.");
      const packages = answer.packages?.map(({ name, version }) => `${name}@${version}`) ?? [];
      if (packages.length > 0)
        report.addNote(`From the registry: ${packages.join(", ")}. A package.json can pin them.`);
      return verdictOf(answer);
    },
  };
}

/**
 * @param {CheckAnswer} answer
 * @returns {Verdict}
 */
function verdictOf({ ok, complete, diagnostics, omitted, skipped = [] }) {
  /** @param {string} wanted */
  const count = (wanted) => diagnostics.filter(({ severity }) => severity === wanted).length;
  const text = [
    `${omitted > 0 ? "At least " : ""}${count("error") > 0 ? counted(count("error"), "error") : "No errors"}`,
    count("warning") > 0 && counted(count("warning"), "warning"),
    skipped.length > 0 && `${counted(skipped.length, "file")} not checked`,
    !complete && "not fully checked",
  ];
  const tone = count("error") > 0 ? "bad" : ok && skipped.length === 0 ? "good" : "unsure";
  return { tone, text: text.filter(Boolean).join(", ") };
}
