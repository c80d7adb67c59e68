// @ts-check
/** @import { LanguageName, Options, Sketch } from "../model.js" */
import { getJson, getText } from "../service/client.js";
import { toSketch } from "./sketch.js";

/**
 * An entry of examples/index.json: a sketch that names its files, which stand in examples/<language>/<name>/.
 *
 * @typedef {object} Example
 * @property {LanguageName} language
 * @property {string} name
 * @property {string} title
 * @property {Sketch["view"]} view
 * @property {Options} [options]
 * @property {string[]} [files] for "versions", each stands under both before/ and after/
 * @property {string} [declarations]
 * @property {boolean} [needsRegistry]
 */

/** @returns {Promise<Example[]>} */
export function listExamples() {
  return getJson("examples/index.json");
}

/** @param {Example} example */
export async function loadExample(example) {
  /** @param {string} path */
  const read = (path) => getText(`examples/${example.language}/${example.name}/${path}`);
  /** @param {string} folder */
  const readAll = (folder) =>
    Promise.all((example.files ?? []).map(async (path) => ({ path, content: await read(folder + path) })));
  switch (example.view) {
    case "check":
      return toSketch({ ...example, files: await readAll("") });
    case "types":
      return toSketch({ ...example, declarations: example.declarations && (await read(example.declarations)) });
    case "versions":
      return toSketch({ ...example, before: await readAll("before/"), after: await readAll("after/") });
  }
}
