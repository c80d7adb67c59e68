// @ts-check
// Runs the JMH benchmarks, which stand among the service's tests, on workloads written here.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { lineCount, scratch } from "../harness/measure.js";
import { figure, whole } from "../harness/report.js";
import { JVM_OPTIONS, testClasspath } from "../harness/servers.js";
import { packageBundle } from "../workloads/packages.js";
import { BATCH, LAYERS } from "../workloads/pairs.js";
import { nameOf, program } from "../workloads/programs.js";

/** @typedef {import("../harness/report.js").Row} Row */
/** @typedef {{ benchmark: string, params?: Record<string, string>, primaryMetric: { scorePercentiles: Record<string, number> }, secondaryMetrics: Record<string, { score: number }> }} Result */

const LANGUAGES = /** @type {const} */ (["luanext", "typescript", "rask"]);
const [FEW, MANY] = [100, 1000];

/**
 * @param {boolean} quick
 * @returns {Result[]}
 */
function runJmh(quick) {
  for (const language of LANGUAGES) {
    for (const modules of [FEW, MANY])
      scratch(`workloads/${language}-${modules}.json`, JSON.stringify(program(language, modules)));
  }
  scratch("workloads/zod.json", JSON.stringify(packageBundle("zod")));
  scratch("workloads/layers.json", JSON.stringify(LAYERS));
  const folder = dirname(scratch("workloads/batch.json", JSON.stringify(BATCH)));
  const results = `${folder}/results.json`;
  const rounds = quick ? ["-wi", "1", "-i", "1"] : ["-wi", "4", "-i", "5"];
  // One JVM runs them all, as a server would: compiling a checker takes far longer than measuring it.
  const jvm = [JVM_OPTIONS, "-Xmx1g", "-Xss256m", `-Dworkloads=${folder}`];
  execFileSync("java", [
    ...jvm,
    "-cp",
    testClasspath(),
    "org.openjdk.jmh.Main",
    "-f",
    "0",
    "-wm",
    "BULK_INDI",
    "-foe",
    "true",
    "-bm",
    "avgt",
    "-tu",
    "ms",
    "-w",
    "1s",
    "-r",
    "1s",
    ...rounds,
    "-prof",
    "gc",
    "-rf",
    "json",
    "-rff",
    results,
    "-o",
    `${folder}/jmh.log`,
  ]);
  return JSON.parse(readFileSync(results, "utf8"));
}

/** @type {import("../harness/report.js").Benchmark} */
export async function micro(quick) {
  const results = runJmh(quick);
  /**
   * @param {string} benchmark a part of its name
   * @param {string} [workload]
   * @param {string} [caches]
   */
  const find = (benchmark, workload, caches) => {
    const found = results.find(
      ({ benchmark: name, params }) =>
        name.includes(benchmark) && params?.workload === workload && params?.caches === caches,
    );
    if (!found) throw new Error(`JMH gave no result for ${benchmark} ${workload} ${caches}`);
    return {
      millis: found.primaryMetric.scorePercentiles["50.0"],
      mebibytes: found.secondaryMetrics["gc.alloc.rate.norm"].score / 2 ** 20,
    };
  };
  /** @type {(few: number, many: number, unit: string) => string} */
  const growth = (few, many, unit) => `${figure(few)} to ${figure(many, unit)}, ${figure(many / few)} times`;
  /** @type {(cache: string, work: string, workload: string, using: string, lacking: string) => Row} */
  const saving = (cache, work, workload, using, lacking) => {
    const benchmark = using === "RELATION" ? "RelationBenchmark" : "CacheBenchmark";
    return {
      table: "caches",
      cells: [cache, work, ...[using, lacking].map((caches) => figure(find(benchmark, workload, caches).millis, "ms"))],
    };
  };

  /** @type {Row[]} */
  const rows = [];
  for (const language of LANGUAGES) {
    const lines = [FEW, MANY].map((modules) => lineCount(program(language, modules)));
    const [few, many] = [FEW, MANY].map((modules) => find("GrowthBenchmark", `${language}-${modules}`));
    rows.push({
      table: "growth",
      cells: [
        nameOf(language),
        lines.map(whole).join(" to "),
        growth(few.millis, many.millis, "ms"),
        growth(few.mebibytes, many.mebibytes, "MiB"),
      ],
    });
    rows.push({
      table: "micro",
      cells: [
        `${nameOf(language)} lexer`,
        `${FEW} modules`,
        figure((1000 * lines[0]) / find(`${language}.syntax.LexerBenchmark`).millis, "lines/s"),
      ],
    });
  }
  return [
    ...rows,
    {
      table: "micro",
      cells: [
        "Relation",
        "the fifty pairs, with parsing, reasons and witnesses",
        figure((1000 * BATCH.pairs.length) / find("RelationBenchmark", "batch", "RELATION").millis, "pairs/s"),
      ],
    },
    saving("Relation", "the fifty pairs", "batch", "RELATION", "NONE"),
    saving("Relation", "zod's declarations", "zod", "RELATION", "NONE"),
    saving("Relation", "twelve layers that each use the one below twice", "layers", "RELATION", "NONE"),
    ...LANGUAGES.map((language) =>
      saving("Parsed files", `${FEW} ${nameOf(language)} modules again`, `${language}-${FEW}`, "PARSED", "RELATION"),
    ),
    ...LANGUAGES.slice(0, 2).map((language) =>
      saving("Checked modules", `${FEW} ${nameOf(language)} modules again`, `${language}-${FEW}`, "CHECKED", "PARSED"),
    ),
  ];
}
