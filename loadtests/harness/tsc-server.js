// @ts-check
// tsc 6 behind two of Tenon's routes, made as fast as its API allows: a process for each core, the library parsed and
// bound once, and each program built on the last.
import cluster from "node:cluster";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { availableParallelism } from "node:os";
import { basename, dirname } from "node:path";
import { json } from "node:stream/consumers";
import ts from "typescript";
import { COMPILER_OPTIONS } from "../workloads/packages.js";

const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, "/");
const LIBRARY = dirname(ts.getDefaultLibFilePath(options));

/** @type {Map<string, ts.SourceFile>} */
const library = new Map();
/** @type {ts.Program | undefined} */
let last;

/** @param {Map<string, string>} files by absolute path */
function programOf(files) {
  /** @type {ts.CompilerHost} */
  const host = {
    getSourceFile(path, version) {
      const text = files.get(path);
      if (text !== undefined) return ts.createSourceFile(path, text, version);
      if (dirname(path) !== LIBRARY) return undefined;
      if (!library.has(path)) library.set(path, ts.createSourceFile(path, readFileSync(path, "utf8"), version));
      return library.get(path);
    },
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getDefaultLibLocation: () => LIBRARY,
    writeFile() {},
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    fileExists: (path) => files.has(path),
    readFile: (path) => files.get(path),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
  };
  last = ts.createProgram({
    rootNames: [...files.keys()].filter((path) => basename(path) !== "package.json"),
    options,
    host,
    oldProgram: last,
  });
  return last;
}

/** @param {ts.Program} program */
function errorsOf(program) {
  const own = program.getSourceFiles().filter((file) => !library.has(file.fileName));
  return own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]);
}

/** @param {ts.Diagnostic} error */
const messageOf = (error) => ts.flattenDiagnosticMessageText(error.messageText, "\n");

/** @param {import("./measure.js").Bundle} request */
function check(request) {
  const errors = errorsOf(programOf(new Map(request.files.map((file) => [`/${file.path}`, file.content]))));
  return { ok: errors.length === 0, diagnostics: errors.map(messageOf) };
}

/**
 * Each pair is one line, and fits if that line has no error.
 * @param {{ declarations: string, pairs: { source: string, target: string }[] }} request
 */
function relate({ declarations, pairs }) {
  const lines = pairs.map(({ source, target }, i) => `declare const s${i}: ${source}; const t${i}: ${target} = s${i};`);
  const errors = errorsOf(programOf(new Map([["/pairs.ts", `${lines.join("\n")}\n${declarations}\nexport {};`]])));
  const results = pairs.map(() => ({ verdict: "assignable", reasons: /** @type {string[]} */ ([]) }));
  for (const error of errors)
    results[Number(error.file?.getLineAndCharacterOfPosition(Number(error.start)).line)] = {
      verdict: "not-assignable",
      reasons: [messageOf(error)],
    };
  return { results };
}

if (cluster.isPrimary) {
  for (let i = 0; i < Number(process.env.WORKERS ?? availableParallelism()); i++) cluster.fork();
} else {
  createServer(async (request, response) => {
    if (request.method !== "POST") return void response.end();
    const body = /** @type {any} */ (await json(request).catch(() => undefined));
    response.end(body && JSON.stringify(request.url === "/v1/check" ? check(body) : relate(body)));
  }).listen(Number(process.env.TENON_PORT), "127.0.0.1");
}
