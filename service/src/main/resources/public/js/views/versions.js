// @ts-check
/** @import { Cause, Change, LanguageName, Versions, VersionsAnswer } from "../model.js" */
/** @import { Report } from "../results/report.js" */
/** @import { Page, Verdict, View } from "./view.js" */
import { element } from "../dom.js";
import { highlighted } from "../editor/highlighting.js";
import { Tabs } from "../editor/tabs.js";
import { explanation } from "../results/explanation.js";
import { counted, either, sentence } from "../results/words.js";
import { Settings } from "./settings.js";

const MOST_EXPORTS = 6;
const LIKELIHOODS = { likely: "likely break", unlikely: "unlikely break", unproved: "unproved" };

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
      for (const cause of answer.causes) report.add(causeCard(cause, report, page.language));
      if (answer.changes.length > 0) report.add(strictChanges(answer, report, page.language));
      return verdictOf(answer);
    },
  };
}

/**
 * @param {Cause} cause
 * @param {Report} report
 * @param {LanguageName} language
 */
function causeCard(cause, report, language) {
  const { declaration, message, likelihood, remark, exports, proof, range, version } = cause;
  const severity = likelihood === "likely" ? "error" : "warning";
  report.mark(cause.path, version, { range, message, severity });
  const more = exports.length > MOST_EXPORTS ? " and more" : "";
  return element(
    "article",
    { className: `card cause ${severity}` },
    element(
      "header",
      {},
      element("span", { className: "badge" }, LIKELIHOODS[likelihood]),
      element("code", { className: "export" }, declaration),
      report.link(cause, version),
    ),
    element("p", { className: "message" }, message),
    remark && element("p", { className: "related" }, `Not likely: ${remark}`),
    exports.length > 1 &&
      element("p", { className: "related" }, `Reached from ${exports.slice(0, MOST_EXPORTS).join(", ")}${more}.`),
    proof &&
      element(
        "figure",
        { className: "witness proof" },
        element("figcaption", {}, "A consumer that checks before, and fails after"),
        highlighted(proof.content.trimEnd(), language, "program"),
      ),
  );
}

/**
 * They are folded away if the causes have said what matters.
 *
 * @param {VersionsAnswer} answer
 * @param {Report} report
 * @param {LanguageName} language
 */
function strictChanges({ changes, causes }, report, language) {
  const breaking = changes.filter((change) => change.breaking);
  const title = `By the strict rules: ${counted(changes.length, "change")}, ${breaking.length || "none"} breaking`;
  const cards = [...breaking, ...changes.filter((change) => !change.breaking)].map((change) =>
    changeCard(change, report, language),
  );
  return element(
    "details",
    { className: "changes", open: causes.length === 0 },
    element("summary", {}, title),
    ...cards,
  );
}

/**
 * @param {Change} change
 * @param {Report} report
 * @param {LanguageName} language
 */
function changeCard(change, report, language) {
  const { breaking, breaks, kind, message, range, version } = change;
  if (!breaking) report.mark(change.path, version, { range, message, severity: "info" });
  const uses = breaks.map((audience) => AUDIENCES[audience] ?? audience);
  const heading = element(
    "header",
    {},
    element("span", { className: "badge" }, breaking ? "breaking" : kind),
    element("code", { className: "export" }, change.export + change.member),
    report.link(change, version),
  );
  return element(
    "article",
    { className: `card ${breaking ? "error" : "good"}` },
    heading,
    sentence(change, language),
    explanation(change, language),
    breaks.length > 0 && element("p", { className: "related" }, `Breaks code that ${either(uses)}.`),
  );
}

/**
 * @param {VersionsAnswer} answer
 * @returns {Verdict}
 */
function verdictOf({ advice, complete, causes }) {
  const likely = causes.filter(({ likelihood }) => likelihood === "likely").length;
  if (!complete) {
    const found = likely > 0 ? `: ${counted(likely, "likely break")} so far` : "";
    return { tone: "unsure", text: `Not fully compared${found}` };
  }
  if (advice === "major") return { tone: "bad", text: `${counted(likely, "likely break")}: a major release` };
  if (causes.length > 0) return { tone: "unsure", text: `No likely break: a ${advice} release` };
  return { tone: "good", text: `Compatible: a ${advice} release` };
}
