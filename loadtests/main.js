// @ts-check
import { parseArgs } from "node:util";
import { edits, lines, packages, pairsOverPackage } from "./benchmarks/checks.js";
import { micro } from "./benchmarks/micro.js";
import { pairs } from "./benchmarks/pairs.js";
import { coldProjects, keystroke, warmProjects } from "./benchmarks/projects.js";
import { extremes, failover, heavyNeighbours, overload, soak } from "./benchmarks/resilience.js";
import { start } from "./benchmarks/start.js";
import { tables, writeDocs } from "./harness/report.js";
import { stopAll } from "./harness/servers.js";

/** @type {Record<string, import("./harness/report.js").Benchmark>} */
const BENCHMARKS = {
  warmProjects,
  keystroke,
  coldProjects,
  pairs,
  packages,
  lines,
  edits,
  pairsOverPackage,
  start,
  micro,
  extremes,
  failover,
  overload,
  heavyNeighbours,
  soak,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean" }, write: { type: "boolean" }, help: { type: "boolean" } },
});
if (values.help || positionals.some((name) => !(name in BENCHMARKS))) {
  console.log(`loadtests/run [--quick] [--write] [BENCHMARK...]
  --quick    short runs: about fifteen minutes in place of forty, and noisier
  --write    puts the figures and the chart in docs/performance.md, keeping those of benchmarks that were not run
  BENCHMARK  ${Object.keys(BENCHMARKS).join(", ")}; all by default
  The variable PROJECTS lists other folders for the benchmarks of projects, as PATH does.`);
  process.exit(values.help ? 0 : 2);
}

process.on("exit", stopAll);
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

/** @type {Record<string, import("./harness/report.js").Row[]>} */
const results = {};
for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) {
  const began = performance.now();
  console.error(`${name}...`);
  try {
    results[name] = await BENCHMARKS[name](values.quick ?? false);
    if (values.write) writeDocs(name, results[name], Object.keys(BENCHMARKS));
    console.error(`  took ${Math.round((performance.now() - began) / 1000)} s`);
  } catch (failure) {
    console.error(`  failed: ${failure instanceof Error ? failure.message : failure}`);
    process.exitCode = 1;
  }
  stopAll();
}
console.log(tables(Object.values(results).flat()));
