// @ts-check
// tsc's language service over a project on disk, used as a black box, and the same project as a bundle for Tenon.
import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

export class Peer {
  /** @type {Map<string, string>} all that the service has read, by real path */
  #read = new Map();
  /** @type {Map<string, string>} */
  #links = new Map();
  /** @type {Map<string, { text: string, version: number }>} */
  #edits = new Map();

  /**
   * @param {string} root the folder that becomes the bundle
   * @param {string} configuration a tsconfig.json in it
   */
  constructor(root, configuration) {
    this.root = realpathSync(root);
    this.configuration = configuration;
    const system = { ...ts.sys, readFile: (/** @type {string} */ path) => this.#readFile(path) };
    const parsed = ts.getParsedCommandLineOfConfigFile(resolve(this.root, configuration), undefined, {
      ...system,
      onUnRecoverableConfigFileDiagnostic: () => {},
    });
    if (!parsed) throw new Error(`${configuration} cannot be read in ${root}`);
    this.roots = parsed.fileNames;
    this.service = ts.createLanguageService({
      ...system,
      useCaseSensitiveFileNames: () => true,
      getCurrentDirectory: () => this.root,
      getCompilationSettings: () => parsed.options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => this.roots,
      getScriptVersion: (path) => String(this.#edits.get(path)?.version ?? 0),
      getScriptSnapshot: (path) => {
        const text = this.#edits.get(path)?.text ?? this.#readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getProjectVersion: () => [...this.#edits.values()].map(({ version }) => version).join(),
      realpath: (path) => this.#follow(path),
    });
    this.program = /** @type {ts.Program} */ (this.service.getProgram());
  }

  /**
   * @param {string} path
   * @param {string} text
   */
  edit(path, text) {
    this.#edits.set(path, { text, version: (this.#edits.get(path)?.version ?? 0) + 1 });
  }

  /** The fields of a request that hold the project. */
  bundle() {
    const inside = (/** @type {[string, string]} */ [path]) => path.startsWith(`${this.root}/`);
    const files = [...this.#read].filter(inside).map(([path, content]) => ({ path: this.nameOf(path), content }));
    const links = [...this.#links].filter(inside).map(([path, link]) => ({ path: this.nameOf(path), link }));
    return { files: [...files, ...links], project: this.configuration };
  }

  /**
   * A file's path in the bundle, or the bare name of a standard library.
   *
   * @param {string} path
   */
  nameOf(path) {
    return path.startsWith(`${this.root}/`) ? relative(this.root, path) : path.replace(/.*\//, "");
  }

  /** @param {string} path */
  #readFile(path) {
    const text = ts.sys.readFile(path);
    if (text !== undefined) this.#read.set(this.#follow(path), text);
    return text;
  }

  /** @param {string} path */
  #follow(path) {
    const real = ts.sys.realpath?.(path) ?? path;
    for (let part = path; real !== path && part.startsWith(`${this.root}/`); part = dirname(part)) {
      if (lstatSync(part, { throwIfNoEntry: false })?.isSymbolicLink()) this.#links.set(part, readlinkSync(part));
    }
    return real;
  }
}
