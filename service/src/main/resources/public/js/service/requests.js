// @ts-check
/** @import { File, Position, Request, Sketch } from "../model.js" */
import { LANGUAGES } from "../sketch/languages.js";

/**
 * The request that answers a sketch. Two types are compared in both directions.
 *
 * @param {Sketch} sketch
 * @returns {Request}
 */
export function requestFor(sketch) {
  const common = commonFields(sketch);
  switch (sketch.view) {
    case "check":
      return { route: "v1/check", body: { ...common, files: sketch.files } };
    case "types": {
      const { source, target, declarations, typeParameters } = sketch;
      const pairs = [
        { source, target },
        { source: target, target: source },
      ];
      const scope = { declarations, ...(typeParameters.trim() && { typeParameters }) };
      return { route: "v1/assignability", body: { ...common, ...scope, pairs } };
    }
    case "versions": {
      const { ignore, skipTags, sealed } = sketch;
      const [before, after] = [
        version(sketch.before, sketch.beforePackage),
        version(sketch.after, sketch.afterPackage),
      ];
      return { route: "v1/compatibility", body: { ...common, before, after, ignore, skipTags, sealed } };
    }
  }
}

/** @param {Pick<Sketch, "language" | "options">} settings */
function commonFields({ language, options }) {
  return { language: LANGUAGES[language].requested, ...(Object.keys(options).length > 0 && { options }) };
}

/**
 * @param {File[]} files
 * @param {string} [published]
 */
function version(files, published) {
  return published ? { package: published } : { files, entry: files[0].path };
}

/**
 * The request for what an editor asks about a position.
 *
 * @param {Pick<Sketch, "language" | "options">} settings
 * @param {File[]} files
 * @param {Position & { kind: string, path: string }} query
 * @returns {Request}
 */
export function queryRequest(settings, files, query) {
  return { route: "v1/query", body: { ...commonFields(settings), files, queries: [query] } };
}
