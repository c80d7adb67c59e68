// @ts-check
/** @import { File, Sketch, VersionSettings } from "../model.js" */
import { toLanguage } from "./languages.js";

export const MAX_FILES = 50;

/**
 * Checks a value that came from outside the page, and leaves out the fields that it does not know.
 *
 * @param {unknown} value
 * @returns {Sketch}
 */
export function toSketch(value) {
  const fields = object(value, "the content");
  const settings = { language: toLanguage(fields.language), options: object(fields.options ?? {}, "'options'") };
  switch (fields.view) {
    case "check":
      return { view: "check", ...settings, files: files(fields.files, "files") };
    case "types":
      return {
        view: "types",
        ...settings,
        source: text(fields.source, "source"),
        target: text(fields.target, "target"),
        typeParameters: text(fields.typeParameters ?? "", "typeParameters"),
        declarations: text(fields.declarations ?? "", "declarations"),
      };
    case "versions":
      return {
        view: "versions",
        ...settings,
        before: files(fields.before, "before"),
        after: files(fields.after, "after"),
        ...versionSettings(fields),
      };
    default:
      throw new Error("'view' is not check, types or versions");
  }
}

/**
 * Those that are empty are left out.
 *
 * @param {Record<string, unknown>} fields
 * @returns {VersionSettings}
 */
export function versionSettings(fields) {
  const packages = ["beforePackage", "afterPackage"].map((name) => [name, text(fields[name] ?? "", name)]);
  const rules = ["ignore", "skipTags", "sealed"].map((name) => [
    name,
    [fields[name] ?? []].flat().map((each) => text(each, name)),
  ]);
  return Object.fromEntries([...packages, ...rules].filter(([, value]) => value.length > 0));
}

/**
 * A path as the service writes it in answers.
 *
 * @param {string} path
 */
export function normalPath(path) {
  /** @type {string[]} */
  const parts = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/**
 * @param {unknown} value
 * @param {string} name
 * @returns {File[]}
 */
function files(value, name) {
  if (!Array.isArray(value) || value.length === 0 || value.length > MAX_FILES) {
    throw new Error(`'${name}' is not a list of 1 to ${MAX_FILES} files`);
  }
  return value.map((each) => {
    const { path, content } = object(each, "a file");
    return { path: normalPath(text(path, "path")), content: text(content, "content") };
  });
}

/**
 * @param {unknown} value
 * @param {string} what
 */
function object(value, what) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw new Error(`${what} is not an object`);
  return /** @type {Record<string, unknown>} */ (value);
}

/**
 * @param {unknown} value
 * @param {string} name
 */
function text(value, name) {
  if (typeof value !== "string") throw new Error(`'${name}' is not a string`);
  return value;
}
