// @ts-check
// One request at a time over HTTP, on a warm server. Each figure is a median.
import { dirname } from "node:path";
import {
  geometricMean,
  lineCount,
  median,
  NATIVE_TSC,
  repeat,
  scratch,
  sum,
  timeCheck,
  timeCommand,
} from "../harness/measure.js";
import { comparison, figure, whole } from "../harness/report.js";
import { metric, send, startTenon, startTsc } from "../harness/servers.js";
import { asOneFile, luaBundles } from "../workloads/lua.js";
import { COMPILER_OPTIONS, PACKAGES, packageBundle } from "../workloads/packages.js";
import { nameOf, program } from "../workloads/programs.js";

/** @typedef {import("../harness/report.js").Benchmark} Benchmark */
/** @typedef {import("../harness/measure.js").Bundle} Bundle */

const NO_CACHE = { TENON_CACHE_MB: "0" };

/**
 * The milliseconds of each bundle, sent in turn: first to warm up, then for a third of that time to measure.
 * @param {import("../harness/servers.js").Server} server
 * @param {Bundle[]} bundles
 * @param {number} warmUp seconds
 */
async function timeEach(server, bundles, warmUp) {
  const bodies = bundles.map(({ files }) => Buffer.from(JSON.stringify({ files })));
  const round = async () => {
    const times = [];
    for (const body of bodies) times.push(await timeCheck(server, body));
    return times;
  };
  await repeat(warmUp, round);
  const rounds = await repeat(warmUp / 3, round);
  return bodies.map((_, i) => median(rounds.map((times) => times[i])));
}

/**
 * tsc 7 has no API to keep it warm, so its time is that of a whole run.
 * @param {Bundle} bundle
 * @param {string} name
 */
async function timeNative(bundle, name) {
  for (const file of bundle.files) scratch(`packages/${name}/${file.path}`, file.content);
  const files = bundle.files.map((file) => file.path).filter((path) => !path.endsWith(".json"));
  const project = dirname(
    scratch(
      `packages/${name}/tsconfig.json`,
      JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, skipDefaultLibCheck: true }, files }),
    ),
  );
  return median(await repeat(0.5, () => timeCommand(NATIVE_TSC, "--project", project)));
}

/** @type {Benchmark} */
export async function packages(quick) {
  const bundles = PACKAGES.map(packageBundle);
  const times = [];
  for (const start of [() => startTenon(NO_CACHE), () => startTsc({ WORKERS: "1" })]) {
    const server = await start();
    times.push(await timeEach(server, bundles, quick ? 9 : 24));
    await server.stop();
  }
  const [tenon, tsc] = times;
  /** @type {number[]} */
  const native = [];
  for (const [i, name] of PACKAGES.entries()) native.push(await timeNative(bundles[i], name));
  const leads = native.map((millis, i) => millis / tenon[i]);
  const closest = leads.indexOf(Math.min(...leads));
  return [
    comparison(
      [
        "npm packages, geometric mean",
        figure(geometricMean(tenon), "ms"),
        `tsc 6: ${figure(geometricMean(tsc), "ms")}`,
      ],
      geometricMean(tsc) / geometricMean(tenon),
      4,
    ),
    comparison(
      [
        `npm packages, the closest to tsc 7 (${PACKAGES[closest]})`,
        figure(tenon[closest], "ms"),
        `tsc 7: ${figure(native[closest], "ms")}`,
      ],
      leads[closest],
      1,
    ),
    ...PACKAGES.map((name, i) => ({
      table: /** @type {const} */ ("packages"),
      cells: [name, whole(lineCount(bundles[i])), ...[tenon, tsc, native].map((each) => figure(each[i], "ms"))],
    })),
  ];
}

/** @type {Benchmark} */
export async function lines(quick) {
  const warmUp = quick ? 6 : 18;
  const real = luaBundles();
  const realLines = sum(real.map(lineCount));
  const oneFile = scratch("all.lua", asOneFile(real));
  const luac = median(await repeat(1, () => timeCommand("luac5.4", "-p", oneFile)));
  const server = await startTenon(NO_CACHE);
  const lua = sum(await timeEach(server, real, warmUp));
  const rows = [
    comparison(
      [`Real Lua, ${whole(realLines)} lines`, figure(lua, "ms"), `\`luac -p\`: ${figure(luac, "ms")}`],
      luac / lua,
      1 / 3,
    ),
  ];
  const luaRate = (1000 * realLines) / lua;
  for (const language of /** @type {const} */ (["luanext", "rask", "typescript"])) {
    const bundle = program(language, 200);
    const rate = (1000 * lineCount(bundle)) / (await timeEach(server, [bundle], warmUp))[0];
    rows.push(
      comparison(
        [`Annotated ${nameOf(language)}: lines a second`, figure(rate), `real Lua: ${figure(luaRate)}`],
        rate / luaRate,
        language === "typescript" ? undefined : 0.5,
      ),
    );
  }
  return rows;
}

/**
 * The edit moves through the modules, so the median is that of a typical one.
 * @type {Benchmark}
 */
export async function edits(quick) {
  const modules = 200;
  const server = await startTenon();
  const rows = [];
  let version = 0;
  for (const language of /** @type {const} */ (["luanext", "typescript"])) {
    const round = async () => {
      const first = await timeCheck(server, program(language, modules, { version: ++version }));
      return {
        first,
        again: await timeCheck(
          server,
          program(language, modules, { version, edited: (version * 37) % modules, edit: version }),
        ),
      };
    };
    await repeat(quick ? 6 : 20, round);
    const rounds = await repeat(quick ? 2 : 6, round);
    const [first, again] = [median(rounds.map((each) => each.first)), median(rounds.map((each) => each.again))];
    rows.push(
      comparison(
        [
          `${modules} ${nameOf(language)} modules, one function edited`,
          figure(again, "ms"),
          `the first check: ${figure(first, "ms")}`,
        ],
        first / again,
        5,
      ),
    );
  }
  return rows;
}

/** @type {Benchmark} */
export async function pairsOverPackage(quick) {
  const { files, entry } = packageBundle("type-fest");
  const declarations = `import type { PartialDeep, Simplify } from "./${entry.replace(".d.ts", "")}";`;
  let count = 0;
  /** @param {import("../harness/servers.js").Server} server */
  const ask = async (server) => {
    const type = `{ user: { id${++count}: number; tags: string[] } }`;
    const reply = await send(
      `${server.url}/v1/assignability`,
      JSON.stringify({
        language: "typescript",
        files,
        declarations,
        pairs: [{ source: `Simplify<${type}>`, target: `PartialDeep<${type}>` }],
      }),
    );
    if (!reply.text.includes('"assignable"')) throw new Error(`a wrong answer: ${reply.text.slice(0, 600)}`);
    return reply.millis;
  };
  /** @param {Record<string, string>} [variables] */
  const measure = async (variables) => {
    const server = await startTenon(variables);
    await repeat(quick ? 4 : 12, () => ask(server));
    const misses = () => metric(server, 'tenon_cache_misses_total{cache="parsed"}');
    const before = await misses();
    const millis = median(await repeat(quick ? 1 : 4, () => ask(server)));
    const parsed = (await misses()) - before;
    await server.stop();
    return { millis, parsed };
  };
  const [cached, uncached] = [await measure(), await measure(NO_CACHE)];
  const cells = [
    "A new pair over type-fest, sent before",
    `${figure(cached.millis, "ms")}, ${cached.parsed} files parsed`,
    `with no cache: ${figure(uncached.millis, "ms")}`,
  ];
  return [
    {
      table: "targets",
      cells: [
        ...cells,
        figure(uncached.millis / cached.millis),
        `no parsing, ${cached.parsed === 0 ? "met" : "**missed**"}`,
      ],
    },
  ];
}
