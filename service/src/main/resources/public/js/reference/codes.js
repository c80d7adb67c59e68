// @ts-check
/** @import { CodeEntry } from "../model.js" */
import { button, element, withCode } from "../dom.js";
import { languageOf } from "../sketch/languages.js";
import { toFragment } from "../sketch/share.js";
import { toSketch } from "../sketch/sketch.js";

/** @param {CodeEntry} entry */
export function codeEntry({ code, category, description, examples }) {
  const summary = element("summary", {}, element("code", {}, code), element("small", {}, category));
  const shown = examples.flatMap((example) => [
    example.description !== description && paragraph(example.description),
    ...example.files.map(({ path, content }) =>
      element("figure", {}, element("figcaption", {}, path), element("pre", {}, content)),
    ),
    opener(example, code),
  ]);
  return element("details", { id: `code-${code}` }, summary, paragraph(description), ...shown);
}

/** @param {string} markdown */
function paragraph(markdown) {
  return element("p", {}, ...withCode(markdown, /`([^`]+)`/));
}

/**
 * @param {CodeEntry["examples"][number]} example
 * @param {string} code
 */
function opener({ files, options }, code) {
  const language = languageOf(files);
  /** @param {string} folder */
  const under = (folder) =>
    files
      .filter(({ path }) => path.startsWith(folder))
      .map((file) => ({ ...file, path: file.path.slice(folder.length) }));
  const [before, after] = [under("before/"), under("after/")];
  const content = before.length > 0 ? { view: "versions", before, after } : { view: "check", files };
  const open = async () => {
    // So that Back leads to this entry.
    history.replaceState(null, "", `#code-${code}`);
    location.assign(`/${await toFragment(toSketch({ ...content, language, options }))}`);
  };
  return language !== undefined && button("", open, "Open in the playground");
}
