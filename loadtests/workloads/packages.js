// @ts-check
// Published npm packages, each cut down to the declaration files that its entry reaches.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import ts from "typescript";
import { inRepository } from "../harness/servers.js";

export const COMPILER_OPTIONS = {
  strict: true,
  target: "es2023",
  lib: ["es2023"],
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
  noEmit: true,
};

export const PACKAGES = [
  "@types/estree",
  "@types/lodash",
  "ajv",
  "commander",
  "csstype",
  "immer",
  "redux",
  "ts-pattern",
  "type-fest",
  "yaml",
  "zod",
];

/**
 * @param {string} name
 * @returns {import("../harness/measure.js").Bundle & { entry: string }}
 */
export function packageBundle(name) {
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, "/");
  const installed = inRepository("loadtests/node_modules");
  const { resolvedModule } = ts.resolveModuleName(
    name.replace("@types/", ""),
    `${installed}/importer.ts`,
    options,
    ts.sys,
  );
  if (!resolvedModule) throw new Error(`${name} is not installed`);
  const program = ts.createProgram([resolvedModule.resolvedFileName], options);
  const sources = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .map((file) => relative(installed, file.fileName));
  const manifests = new Set(sources.map((path) => path.replace(/^((@[^/]+\/)?[^/]+).*/, "$1/package.json")));
  /** @param {string} path */
  const inBundle = (path) => (path.startsWith(`${name}/`) ? path.slice(name.length + 1) : `node_modules/${path}`);
  const files = [...sources, ...manifests].map((path) => ({
    path: inBundle(path),
    content: readFileSync(`${installed}/${path}`, "utf8"),
  }));
  return { files, entry: inBundle(relative(installed, resolvedModule.resolvedFileName)) };
}
