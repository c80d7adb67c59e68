#!/usr/bin/env node
// @ts-check
// Asks tsc's language service and a running Tenon about random names in whole projects, and prints where they differ.
import { parseArgs } from "node:util";
import ts from "typescript";
import { Random } from "../differential/random.js";
import { send } from "../harness/servers.js";
import { Peer } from "./peer.js";

const USAGE = `Usage: node loadtests/editor/agreement.js [options] FOLDER[:TSCONFIG]...
  --url URL       a running Tenon (default http://127.0.0.1:8080)
  --seed N        names the positions (default 1)
  --positions N   how many to ask for members, and how many for definitions, over all the folders (default 500)`;

const { values: settings, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: {
    url: { type: "string", default: "http://127.0.0.1:8080" },
    seed: { type: "string", default: "1" },
    positions: { type: "string", default: "500" },
  },
});

/**
 * What is compared. Each side's answer is a list of strings, in any order.
 *
 * @typedef {object} Measure
 * @property {string} kind
 * @property {(name: ts.Identifier) => boolean} suits
 * @property {(peer: Peer, name: ts.Identifier) => string[]} ofPeer
 * @property {(result: any) => string[]} ofTenon
 * @property {number} same
 * @property {number} asked
 */

/** @type {Measure[]} */
const MEASURES = [
  {
    kind: "completions",
    suits: (name) => ts.isPropertyAccessExpression(name.parent) && name.parent.name === name,
    // In JavaScript it adds every word of the file, as a "warning".
    ofPeer: (peer, name) =>
      (peer.service.getCompletionsAtPosition(name.getSourceFile().fileName, name.getStart(), {})?.entries ?? [])
        .filter(({ kind }) => kind !== "warning")
        .map((entry) => entry.name),
    ofTenon: (result) => result.items.map((/** @type {any} */ item) => item.label),
    same: 0,
    asked: 0,
  },
  {
    kind: "definition",
    suits: () => true,
    ofPeer: (peer, name) =>
      (peer.service.getDefinitionAtPosition(name.getSourceFile().fileName, name.getStart()) ?? []).map((place) => {
        const line = peer.program
          .getSourceFile(place.fileName)
          ?.getLineAndCharacterOfPosition(place.textSpan.start).line;
        return `${peer.nameOf(place.fileName)}:${(line ?? 0) + 1}`;
      }),
    ofTenon: (result) => result.places.map((/** @type {any} */ place) => `${place.path}:${place.range.start.line}`),
    same: 0,
    asked: 0,
  },
];

/** @param {Peer} peer */
function namesIn(peer) {
  /** @type {ts.Identifier[]} */
  const names = [];
  /** @param {ts.Node} node */
  const visit = (node) => {
    if (ts.isIdentifier(node)) names.push(node);
    ts.forEachChild(node, visit);
  };
  // Binding gives each node its parent.
  peer.program.getTypeChecker();
  for (const path of peer.roots) {
    const file = peer.program.getSourceFile(path);
    if (file && !path.endsWith(".json")) visit(file);
  }
  return names;
}

/**
 * @param {Peer} peer
 * @param {Measure} measure
 * @param {ts.Identifier[]} names
 */
async function compare(peer, measure, names) {
  const queries = names.map((name) => {
    const { line, character } = name.getSourceFile().getLineAndCharacterOfPosition(name.getStart());
    return {
      kind: measure.kind,
      path: peer.nameOf(name.getSourceFile().fileName),
      line: line + 1,
      column: character + 1,
    };
  });
  const reply = await send(`${settings.url}/v1/query`, JSON.stringify({ ...peer.bundle(), queries }));
  if (reply.status !== 200) throw new Error(`Tenon answered ${reply.status}: ${reply.text.slice(0, 400)}`);
  const { results, diagnostics } = JSON.parse(reply.text);
  if (diagnostics.length > 0) console.log(`  incomplete: ${diagnostics[0].message}`);
  names.forEach((name, index) => {
    const theirs = new Set(measure.ofPeer(peer, name));
    const ours = new Set(results[index] ? measure.ofTenon(results[index]) : []);
    const [lacking, extra] = [
      [...theirs].filter((each) => !ours.has(each)),
      [...ours].filter((each) => !theirs.has(each)),
    ];
    measure.asked++;
    if (lacking.length + extra.length === 0) {
      measure.same++;
      return;
    }
    const { path, line, column } = queries[index];
    const around = name.parent.getText().replace(/\s+/g, " ").slice(-50);
    console.log(`  ${measure.kind} ${path}:${line}:${column} '${name.text}' in ${around}`);
    console.log(
      `    of ${theirs.size}, lacks [${lacking.slice(0, 4).join(" ")}], adds [${extra.slice(0, 4).join(" ")}]`,
    );
  });
}

if (projects.length === 0) {
  console.log(USAGE);
  process.exit(2);
}
const random = new Random(Number(settings.seed));
const share = Math.ceil(Number(settings.positions) / projects.length);
for (const project of projects) {
  console.log(project);
  const [folder, configuration = "tsconfig.json"] = project.split(":");
  const peer = new Peer(folder, configuration);
  const names = namesIn(peer);
  for (const measure of MEASURES) {
    const left = names.filter(measure.suits);
    const chosen = Array.from(
      { length: Math.min(share, left.length) },
      () => left.splice(random.below(left.length), 1)[0],
    );
    await compare(peer, measure, chosen);
  }
}
for (const { kind, same, asked } of MEASURES) {
  console.log(`${kind}: ${same} of ${asked} the same (${((100 * same) / asked).toFixed(1)}%)`);
}
