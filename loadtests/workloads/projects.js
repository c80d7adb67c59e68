// @ts-check
// Real projects: the sources that some npm packages ship, each under a configuration, with its dependencies installed.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import { gunzipSync } from "node:zlib";
import { scratch } from "../harness/measure.js";
import { inRepository, JAR } from "../harness/servers.js";

/** @typedef {{ name: string, folder: string, configuration: string }} Project */
/** @typedef {{ files: { path: string, content?: string, encoding?: string }[] }} Request */

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  module: "preserve",
  jsx: "react-jsx",
  lib: ["esnext", "dom"],
  types: ["node"],
};

/** Each package, and the parts of its `src` that need packages which are not installed. */
const SOURCES = {
  "@apollo/server": ["standalone"],
  "@tanstack/react-query": [],
  "@trpc/server": ["adapters"],
  rxjs: [],
};

export const APP = `import { type ChangeEvent, useMemo, useState } from "react";
import { createRoot } from "react-dom/client";

interface Task { id: number; title: string; done: boolean }

function Row({ task, onToggle }: { task: Task; onToggle: (id: number) => void }) {
  return (
    <li className={task.done ? "done" : undefined} style={{ opacity: task.done ? 0.5 : 1 }}>
      <input type="checkbox" checked={task.done} onChange={() => onToggle(task.id)} /> {task.title}
    </li>
  );
}

export function App() {
  const [tasks, setTasks] = useState<Task[]>([]);
  const [title, setTitle] = useState("FRESH");
  const open = useMemo(() => tasks.filter((task) => !task.done).length, [tasks]);
  const toggle = (id: number) => setTasks(tasks.map((task) => (task.id === id ? { ...task, done: !task.done } : task)));
  return (
    <form onSubmit={(event) => { event.preventDefault(); setTasks([...tasks, { id: Date.now(), title, done: false }]); }}>
      <input value={title} onChange={(event: ChangeEvent<HTMLInputElement>) => setTitle(event.target.value)} />
      <ul>{tasks.map((task) => <Row key={task.id} task={task} onToggle={toggle} />)}</ul>
      <p>{open} open</p>
    </form>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(<App />);
`;

/**
 * @param {string} name
 * @param {object} [options]
 * @returns {Project}
 */
function configured(name, options) {
  const text = JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, include: ["src"] });
  return { name, folder: dirname(scratch(`projects/${name}/tsconfig.json`, text)), configuration: "tsconfig.json" };
}

/** Those of the packages, or else the folders that the variable PROJECTS lists as PATH does. */
export function realProjects() {
  const listed = process.env.PROJECTS?.split(delimiter).map((path) => resolve(path));
  if (listed)
    return listed.map((folder) => ({
      name: basename(folder),
      folder,
      configuration: existsSync(join(folder, "tsconfig.app.json")) ? "tsconfig.app.json" : "tsconfig.json",
    }));
  return Object.entries(SOURCES).map(([name, leftOut]) => {
    const project = configured(name);
    const sources = join(project.folder, "src");
    cpSync(inRepository(`loadtests/node_modules/${name}/src`), sources, { recursive: true });
    for (const part of leftOut) rmSync(join(sources, part), { recursive: true });
    return project;
  });
}

/** One file, as a playground has it. */
export function reactProject() {
  scratch("projects/react/src/app.tsx", APP);
  return configured("react", { types: [] });
}

/**
 * The request that `tenon check --server` sends for a project.
 * @param {Project} project
 * @returns {Promise<Request>}
 */
export async function requestOf({ folder, configuration }) {
  let body = "";
  const recorder = createServer(async (request, response) => {
    body = gunzipSync(await buffer(request)).toString();
    response.setHeader("Tenon-Ok", "true").end();
  }).listen(0, "127.0.0.1");
  await once(recorder, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (recorder.address());
  const command = ["-XX:TieredStopAtLevel=1", "-jar", JAR, "check", "-p", configuration];
  await promisify(execFile)("java", [...command, `--server=http://127.0.0.1:${port}`], { cwd: folder });
  recorder.close();
  return JSON.parse(body);
}
