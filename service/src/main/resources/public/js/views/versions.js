// @ts-check
/** @import { Change, LanguageName, Versions, VersionsAnswer } from "../model.js" */
/** @import { Report } from "../results/report.js" */
/** @import { Page, Verdict, View } from "./view.js" */
import { element } from "../dom.js";
import { Tabs } from "../editor/tabs.js";
import { explanation } from "../results/explanation.js";
import { counted, either, sentence } from "../results/words.js";
import { Settings } from "./settings.js";

/** @type {Record<string, string>} */
const AUDIENCES = {
  importers: "imports it",
  callers: "calls it",
  readers: "reads such a value",
  writers: "assigns to it",
  constructors: "writes out or constructs such a value",
  implementers: "implements or extends it",
};

/**
 * @param {Page} page
 * @param {Versions} versions
 * @returns {View<VersionsAnswer>}
 */
export function versionsView(page, versions) {
  const before = new Tabs(page, versions.before, "Before");
  const after = new Tabs(page, versions.after, "After");
  const hideReplaced = () => {
    before.element.hidden = Boolean(settings.value.beforePackage);
    after.element.hidden = Boolean(settings.value.afterPackage);
  };
  const settings = new Settings(page, versions, () => {
    hideReplaced();
    page.edited();
  });
  hideReplaced();
  return {
    panes: [settings.element, before.element, after.element],
    read: () => ({ view: "versions", before: before.files, after: after.files, ...settings.value }),
    sources: () => [...before.all, ...after.all],
    find: (path, version) => {
      const tabs = version === "before" ? before : after;
      return tabs.element.hidden ? undefined : tabs.find(path);
    },
    present(answer, report) {
      report.addDiagnostics(answer);
      const breakingFirst = answer.changes.toSorted((one, other) => Number(other.breaking) - Number(one.breaking));
      for (const change of breakingFirst) addChange(change, report, page.language);
      return verdictOf(answer);
    },
  };
}

/**
 * @param {Change} change
 * @param {Report} report
 * @param {LanguageName} language
 */
function addChange(change, report, language) {
  const { breaking, breaks, kind, message, range } = change;
  const version = kind === "removed" ? "before" : "after";
  report.mark(change.path, version, { range, message, severity: breaking ? "error" : "info" });
  const uses = breaks.map((audience) => AUDIENCES[audience] ?? audience);
  const heading = element(
    "header",
    {},
    element("span", { className: "badge" }, breaking ? "breaking" : kind),
    element("code", { className: "export" }, change.export + change.member),
    report.link(change, version),
  );
  report.add(
    element(
      "article",
      { className: `card ${breaking ? "error" : "good"}` },
      heading,
      sentence(change, language),
      explanation(change, language),
      breaks.length > 0 && element("p", { className: "related" }, `Breaks code that ${either(uses)}.`),
    ),
  );
}

/**
 * @param {VersionsAnswer} answer
 * @returns {Verdict}
 */
function verdictOf({ bump, complete, changes, diagnostics }) {
  const breaking = changes.filter((change) => change.breaking).length;
  if (!complete || diagnostics.some(({ severity }) => severity === "error")) {
    const found = breaking > 0 ? `: ${counted(breaking, "breaking change")} so far` : "";
    return { tone: "unsure", text: `Not fully compared${found}` };
  }
  if (breaking > 0) return { tone: "bad", text: `${counted(breaking, "breaking change")}: a major release` };
  return { tone: "good", text: `Compatible: a ${bump} release` };
}
