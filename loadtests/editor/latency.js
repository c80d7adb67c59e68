#!/usr/bin/env node
// @ts-check
// Types into a small React program, and times each question in a running Tenon and in tsc's language service by turns.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { median, percentile } from "../harness/measure.js";
import { send } from "../harness/servers.js";
import { Peer } from "./peer.js";

const USAGE = `Usage: node loadtests/editor/latency.js [options] FOLDER
  FOLDER              a React project with its packages installed, such as Vite's template. It is only read.
  --url URL           a running Tenon (default http://127.0.0.1:8080)
  --project FILE      its configuration (default tsconfig.app.json)
  --file FILE         the file whose text is replaced (default src/App.tsx)
  --registry          send no node_modules, but the package.json: Tenon has a registry
  --rounds N          how often each question is timed, after twice as many rounds to warm up (default 50)`;

/** At each mark a name is being typed or pointed at. */
const PROGRAM = `import { useEffect, useState } from "react";

interface Task { id: number; title: string; done: boolean }

function Row({ task, onToggle }: { task: Task; onToggle(id: number): void }) {
  return (
    <li class‸completions Name={task.done ? "done" : ""}>
      <input type="checkbox" checked={task.‸completions done} onChange={(event) => event.target.‸completions checked && onToggle(task.id)} />
      {task.‸definition title}
    </li>
  );
}

export default function App() {
  const [tasks, setTasks] = ‸hover useState<Task[]>([]);
  useEffect(‸signatures () => { document.‸completions title = tasks.length + " tasks"; }, [tasks]);
  const toggle = (id: number) => set‸completions Tasks(tasks.‸completions map((task) => (task.id === id ? { ...task, done: !task.done } : task)));
  return <ul>{tasks.map((‸hover task) => <Row key={task.id} task={task} ‸definition onToggle={toggle} />)}</ul>;
}
`;
const MARK = /‸(\w+) /g;

const { values: settings, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: "string", default: "http://127.0.0.1:8080" },
    project: { type: "string", default: "tsconfig.app.json" },
    file: { type: "string", default: "src/App.tsx" },
    registry: { type: "boolean", default: false },
    rounds: { type: "string", default: "50" },
  },
});
if (positionals.length !== 1) {
  console.log(USAGE);
  process.exit(2);
}

const peer = new Peer(positionals[0], settings.project);
const path = resolve(peer.root, settings.file);
const text = PROGRAM.replace(MARK, "");
const questions = [...PROGRAM.matchAll(MARK)].map((mark) => {
  const before = PROGRAM.slice(0, mark.index).replace(MARK, "");
  const lines = before.split("\n");
  return { kind: mark[1], offset: before.length, line: lines.length, column: lines[lines.length - 1].length + 1 };
});

/** @type {Record<string, (offset: number) => unknown>} */
const ASK_PEER = {
  completions: (offset) => peer.service.getCompletionsAtPosition(path, offset, {}),
  hover: (offset) => peer.service.getQuickInfoAtPosition(path, offset),
  signatures: (offset) => peer.service.getSignatureHelpItems(path, offset, {}),
  definition: (offset) => peer.service.getDefinitionAtPosition(path, offset),
};

const { files, project } = peer.bundle();
const others = files.filter(
  (file) =>
    file.path !== settings.file &&
    file.path !== "package.json" &&
    !(settings.registry && file.path.startsWith("node_modules/")),
);
others.push({ path: "package.json", content: readFileSync(resolve(peer.root, "package.json"), "utf8") });

/** @type {{ tenon: number[], tsc: number[] }} */
const millis = { tenon: [], tsc: [] };
const rounds = Number(settings.rounds);
let bytes = 0;
for (let round = 0; round < 3 * rounds; round++) {
  for (const { kind, offset, line, column } of questions) {
    // As after a keystroke, neither side has seen this text.
    const content = `${text}// ${round} ${offset}\n`;
    const queries = [{ kind, path: settings.file, line, column }];
    const body = Buffer.from(
      JSON.stringify({ files: [...others, { path: settings.file, content }], project, queries }),
    );
    const reply = await send(`${settings.url}/v1/query`, body);
    if (reply.status !== 200 || !JSON.parse(reply.text).results[0])
      throw new Error(`Tenon has no ${kind} at ${line}:${column}: ${reply.text.slice(0, 400)}`);
    const began = performance.now();
    peer.edit(path, content);
    if (!ASK_PEER[kind](offset)) throw new Error(`tsc has no ${kind} at ${line}:${column}`);
    if (round < 2 * rounds) continue;
    millis.tsc.push(performance.now() - began);
    millis.tenon.push(reply.millis);
    bytes = body.length;
  }
}
console.log(`${millis.tenon.length} questions, in requests of ${Math.round(bytes / 1024)} KiB`);
for (const [side, samples] of Object.entries(millis)) {
  console.log(`${side}: median ${median(samples).toFixed(1)} ms, p95 ${percentile(samples, 0.95).toFixed(1)} ms`);
}
