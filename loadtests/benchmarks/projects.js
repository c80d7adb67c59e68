// @ts-check
// Whole projects beside tsc. The sides take turns, and each ratio is given with its range over the rounds.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { geometricMean, median, NATIVE_TSC, repeat } from "../harness/measure.js";
import { figure, ranged } from "../harness/report.js";
import { inRepository, JAR, send, startTenon } from "../harness/servers.js";
import { APP, reactProject, realProjects, requestOf } from "../workloads/projects.js";

/** @typedef {import("../harness/report.js").Benchmark} Benchmark */
/** @typedef {import("../workloads/projects.js").Project} Project */
/** @typedef {import("../workloads/projects.js").Request} Request */

const ROUNDS = [0, 1, 2];
const HEAP = "-Xmx2g";
const TSC_FLAGS = ["--noEmit", "--incremental", "false", "--composite", "false"];
const STAMP = "FRESH000";

let stamps = 0;

/**
 * Gives what sends the request with new text at each stamp, and times it. Every answer must equal the first.
 * @param {import("../harness/servers.js").Server} server
 * @param {Request} request
 */
function sender(server, request) {
  const body = Buffer.from(JSON.stringify(request));
  /** @type {number[]} */
  const places = [];
  for (let at = body.indexOf(STAMP); at >= 0; at = body.indexOf(STAMP, at + 1)) places.push(at);
  /** @type {string | undefined} */
  let expected;
  return async () => {
    const stamp = String(++stamps).padStart(STAMP.length, "0");
    for (const at of places) body.write(stamp, at);
    const reply = await send(`${server.url}/v1/check`, body);
    const { complete, diagnostics } = JSON.parse(reply.text);
    expected ??= JSON.stringify(diagnostics);
    if (!complete || JSON.stringify(diagnostics) !== expected)
      throw new Error(`a wrong answer: ${reply.text.slice(0, 600)}`);
    return reply.millis;
  };
}

/**
 * The request with a new statement at the end of each of its own modules, or of the one in the middle.
 * @param {Request} request
 * @param {"all" | "one"} which
 */
function edited(request, which) {
  const own = request.files.filter(
    ({ path, content, encoding }) =>
      /(?<!\.d)\.tsx?$/.test(path) &&
      !path.includes("node_modules/") &&
      !encoding &&
      /^(import|export)/m.test(content ?? ""),
  );
  const chosen = new Set(which === "all" ? own : [own[own.length >> 1]]);
  const files = request.files.map((file) =>
    chosen.has(file) ? { ...file, content: `${file.content}\n;void "${STAMP}";\n` } : file,
  );
  return { ...request, files };
}

/**
 * The time and the peak memory of a command that checks. It may find errors.
 * @param {Project} project
 * @param {string} program
 * @param {...string} rest
 */
async function run({ folder }, program, ...rest) {
  const began = performance.now();
  const child = spawn(program, rest, { cwd: folder, stdio: "ignore", env: { ...process.env, TENON_JAR: JAR } });
  let mebibytes = 0;
  const watch = setInterval(() => {
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"));
    mebibytes = Math.max(mebibytes, Number(peak?.[1] ?? 0) / 1024);
  }, 20);
  const [status] = await once(child, "exit");
  clearInterval(watch);
  if (status === null || status > (program.endsWith("tenon") ? 1 : 2))
    throw new Error(`${program} ended with ${status} in ${folder}`);
  return { millis: performance.now() - began, mebibytes };
}

/** @param {Project} project */
const runNative = (project) => run(project, NATIVE_TSC, "-p", project.configuration, ...TSC_FLAGS);

/**
 * @param {string} work
 * @param {number[][]} own for each round, each project's figure
 * @param {number[][]} peer the same
 * @param {{ unit: string, against: string, target?: number }} how
 */
function overProjects(work, own, peer, { unit, against, target }) {
  const [ours, theirs] = [own, peer].map((rounds) => rounds.map(geometricMean));
  return ranged(
    [work, figure(median(ours), unit), `${against}: ${figure(median(theirs), unit)}`],
    ROUNDS.map((round) => theirs[round] / ours[round]),
    target,
  );
}

/** @param {number[][]} rounds @param {number} project @param {string} unit */
const cell = (rounds, project, unit) => figure(median(rounds.map((figures) => figures[project])), unit);

/** @type {Benchmark} */
export async function warmProjects(quick) {
  const projects = realProjects();
  const server = await startTenon({}, HEAP);
  /** @type {Record<"all" | "one", () => Promise<number>>[]} */
  const senders = [];
  for (const project of projects) {
    const request = await requestOf(project);
    senders.push({ all: sender(server, edited(request, "all")), one: sender(server, edited(request, "one")) });
  }
  /** @param {(typeof senders)[number]} each @param {"all" | "one"} which @param {number} seconds */
  const time = async (each, which, seconds) => {
    await each[which]();
    return median(await repeat(seconds, each[which]));
  };
  await repeat(quick ? 25 : 60, async () => {
    for (const each of senders) for (const which of /** @type {const} */ (["all", "one"])) await time(each, which, 0);
  });
  /** @type {Record<"all" | "one" | "native", number[][]>} */
  const times = { all: [[], [], []], one: [[], [], []], native: [[], [], []] };
  for (const round of ROUNDS) {
    for (const [i, project] of projects.entries()) {
      times.all[round].push(await time(senders[i], "all", 0.5));
      times.one[round].push(await time(senders[i], "one", 0.2));
      times.native[round].push((await runNative(project)).millis);
    }
  }
  const how = { unit: "ms", against: "tsc 7" };
  return [
    overProjects("A project, every own file changed", times.all, times.native, { ...how, target: 5 }),
    overProjects("A project, one file changed", times.one, times.native, { ...how, target: 20 }),
    ...projects.map(({ name }, i) => ({
      table: /** @type {const} */ ("warmProjects"),
      cells: [name, ...[times.all, times.one, times.native].map((rounds) => cell(rounds, i, "ms"))],
    })),
  ];
}

/** @type {Benchmark} */
export async function coldProjects() {
  const projects = realProjects();
  const tsc = inRepository("loadtests/node_modules/typescript/lib/tsc.js");
  /** @type {((project: Project) => ReturnType<typeof run>)[]} */
  const commands = [
    (project) => run(project, inRepository("scripts/tenon"), "check", "-p", project.configuration),
    (project) => run(project, process.execPath, tsc, "-p", project.configuration, ...TSC_FLAGS),
    runNative,
  ];
  // The launcher's first run writes its class archive.
  await commands[0](reactProject());
  const [millis, memory] = [0, 1].map(() => commands.map(() => ROUNDS.map(() => /** @type {number[]} */ ([]))));
  for (const round of ROUNDS) {
    for (const project of projects) {
      for (const [side, command] of commands.entries()) {
        const used = await command(project);
        millis[side][round].push(used.millis);
        memory[side][round].push(used.mebibytes);
      }
    }
  }
  return [
    overProjects("`scripts/tenon check` on a project", millis[0], millis[1], {
      unit: "ms",
      against: "tsc 6",
      target: 2.5,
    }),
    overProjects("Its peak memory", memory[0], memory[1], { unit: "MiB", against: "tsc 6", target: 1 }),
    ...projects.map(({ name }, i) => ({
      table: /** @type {const} */ ("coldProjects"),
      cells: [name, ...commands.map((_, side) => `${cell(millis[side], i, "ms")}, ${cell(memory[side], i, "MiB")}`)],
    })),
  ];
}

/**
 * tsc's language service, in this process, asked about the edited file alone.
 * @param {Project} project
 */
function typist({ folder, configuration }) {
  const path = join(folder, "src/app.tsx");
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(readFileSync(join(folder, configuration), "utf8")),
    ts.sys,
    folder,
  );
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => String(name === path ? version : 0),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === path ? APP.replace("FRESH", String(version)) : readFileSync(name, "utf8")),
  });
  return () => {
    const began = performance.now();
    version++;
    if (service.getSemanticDiagnostics(path).length > 0) throw new Error("tsc finds an error in the React program");
    return performance.now() - began;
  };
}

/** @type {Benchmark} */
export async function keystroke(quick) {
  const project = reactProject();
  const request = JSON.parse(JSON.stringify(await requestOf(project)).replace('\\"FRESH\\"', `\\"${STAMP}\\"`));
  /** @type {(() => number | Promise<number>)[]} */
  const sides = [sender(await startTenon({}, HEAP), request), typist(project)];
  for (const side of sides) await repeat(quick ? 10 : 30, side);
  /** @type {number[][]} */
  const [tenon, tsc] = [[], []];
  for (const _ of ROUNDS) {
    tenon.push(median(await repeat(1, sides[0])));
    tsc.push(median(await repeat(1, sides[1])));
  }
  return [
    ranged(
      ["A keystroke in a React program", figure(median(tenon), "ms"), `tsc 6: ${figure(median(tsc), "ms")}`],
      ROUNDS.map((round) => tsc[round] / tenon[round]),
      5,
    ),
  ];
}
