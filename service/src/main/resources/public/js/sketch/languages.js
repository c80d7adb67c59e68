// @ts-check
/** @import { LanguageName } from "../model.js" */

/**
 * @typedef {object} Language an entry of the menu
 * @property {string} requested what a request calls it
 * @property {LanguageName} family the language that lends it its options, and stands in for it where it has no view
 * @property {string[]} extensions the first is that of a new file
 */

/** @type {Record<LanguageName, Language>} */
export const LANGUAGES = {
  luanext: { requested: "luanext", family: "luanext", extensions: [".luax", ".lnx", ".lua"] },
  lua: { requested: "lua", family: "luanext", extensions: [".lua", ".luax"] },
  typescript: { requested: "typescript", family: "typescript", extensions: [".ts", ".tsx", ".mts", ".cts"] },
  tsx: { requested: "typescript", family: "typescript", extensions: [".tsx", ".ts"] },
  javascript: { requested: "javascript", family: "typescript", extensions: [".js", ".jsx", ".mjs", ".cjs", ".ts"] },
  rask: { requested: "rask", family: "rask", extensions: [".rk"] },
};

/**
 * @param {unknown} name
 * @returns {LanguageName}
 */
export function toLanguage(name) {
  if (typeof name === "string" && Object.hasOwn(LANGUAGES, name)) return /** @type {LanguageName} */ (name);
  throw new Error(`'language' is not one of ${Object.keys(LANGUAGES).join(", ")}`);
}

/**
 * The language in which one of these files would be started, if there is one.
 *
 * @param {{ path: string }[]} files
 */
export function languageOf(files) {
  const names = /** @type {LanguageName[]} */ (Object.keys(LANGUAGES));
  // A JavaScript file is checked only as JavaScript, which also takes the TypeScript beside it.
  return names
    .toSorted((one, other) => Number(other === "javascript") - Number(one === "javascript"))
    .find((name) => files.some(({ path }) => path.endsWith(LANGUAGES[name].extensions[0])));
}
