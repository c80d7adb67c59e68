// @ts-check
import ts from "typescript";

/** @typedef {import("./generate.js").Context} Context */
/** @typedef {{ source: string, target: string }} Question */

const FILE = "/pairs.ts";
const GIVES_UP = new Set([2321, 2563, 2589, 2590, 2799, 2800, 2859]);
/** @type {ts.CompilerOptions} */
const OPTIONS = {
  strict: true,
  noEmit: true,
  types: [],
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  moduleDetection: ts.ModuleDetectionKind.Force,
};

const disk = ts.createCompilerHost(OPTIONS);
/** @type {Map<string, ts.SourceFile | undefined>} */
const libraries = new Map();

export const VERSION = ts.version;

/** @param {string[]} lines @param {Record<string, boolean>} options @returns {{ line: number, code: number }[]} */
export function errorsIn(lines, options = {}) {
  const program = ts.createProgram(
    [FILE],
    { ...OPTIONS, ...options },
    {
      ...disk,
      getSourceFile(name, settings) {
        if (name === FILE) return ts.createSourceFile(name, lines.join("\n"), settings);
        if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, settings));
        return libraries.get(name);
      },
    },
  );
  const file = /** @type {ts.SourceFile} */ (program.getSourceFile(FILE));
  const lineOf = (start = 0) => file.getLineAndCharacterOfPosition(start).line;
  const [unparsed] = program.getSyntacticDiagnostics(file);
  if (unparsed) throw new Error(`the generator wrote bad syntax: ${lines[lineOf(unparsed.start)]}`);
  return program.getSemanticDiagnostics(file).map(({ start, code }) => ({ line: lineOf(start), code }));
}

/** @param {string[]} declarations one a line */
export function findInvalid(declarations) {
  return new Set(errorsIn(declarations).map(({ line }) => line));
}

/**
 * Each pair is three lines: its source, its target, and the assignment.
 * @param {Context} context
 * @param {Question[]} questions
 * @returns {string[]} verdicts, in Tenon's words
 */
export function askTsc({ declarations, typeParameters, options }, questions) {
  const lines = questions.flatMap(({ source, target }, i) =>
    typeParameters
      ? [`function f${i}<${typeParameters}>(s: ${source}) {`, `let t: ${target};`, "t = s; }"]
      : [`declare const s${i}: ${source};`, `let t${i}: ${target};`, `t${i} = s${i};`],
  );
  const errors = errorsIn([...declarations, ...lines], options);
  return questions.map((_, i) => {
    const first = declarations.length + 3 * i;
    const own = errors.filter(({ line }) => line >= first && line < first + 3);
    if (own.some(({ code }) => GIVES_UP.has(code))) return "undecided";
    if (own.some(({ line }) => line < first + 2)) return "invalid";
    return own.length > 0 ? "not-assignable" : "assignable";
  });
}
