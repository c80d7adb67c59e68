// @ts-check
/** @import { File, Position, Request, Sketch } from "../model.js" */

/**
 * The request that answers a sketch. Two types are compared in both directions.
 *
 * @param {Sketch} sketch
 * @returns {Request}
 */
export function requestFor(sketch) {
  const { language, options } = sketch;
  const common = { language, ...(Object.keys(options).length > 0 && { options }) };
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
    case "versions":
      return {
        route: "v1/compatibility",
        body: { ...common, before: version(sketch.before), after: version(sketch.after) },
      };
  }
}

/** @param {File[]} files */
function version(files) {
  return { files, entry: files[0].path };
}

/**
 * The request for the type at a position.
 *
 * @param {Pick<Sketch, "language" | "options">} settings
 * @param {File[]} files
 * @param {Position & { path: string }} query
 * @returns {Request}
 */
export function typeRequest({ language, options }, files, query) {
  return { route: "v1/check", body: { language, options, files, queries: [query] } };
}
