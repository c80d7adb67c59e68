// @ts-check
// Starts the servers under test on free loopback ports, and talks to them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** @typedef {{ url: string, pid: number, startMillis: number, stop: (signal?: NodeJS.Signals) => Promise<void> }} Server */
/** @typedef {{ status: number, text: string, millis: number }} Reply */

/** @param {string} path relative to the repository */
export const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const JAR = process.env.TENON_JAR ?? inRepository("service/target/tenon.jar");
/** The options of the image and of scripts/tenon. */
export const JVM_OPTIONS = `@${inRepository("config/jvm.options")}`;
/** With the heap under which the limits are promised. */
const JVM = [JVM_OPTIONS, "-Xmx512m"];
const READY_WITHIN_MILLIS = 120_000;

const agent = new Agent({ keepAlive: true });
/** @type {Set<number>} */
const running = new Set();

/** The tests' classes, which hold the JMH benchmarks, and all that they need. */
export function testClasspath() {
  return [
    inRepository("service/target/test-classes"),
    JAR,
    readFileSync(inRepository("loadtests/target/classpath"), "utf8"),
  ].join(":");
}

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (probe.address());
  await once(probe.close(), "close");
  return port;
}

/**
 * Starts a server in a process group of its own, and waits until it is ready.
 * @param {(port: number) => string[]} commandFor
 * @param {Record<string, string>} [variables]
 * @returns {Promise<Server>}
 */
export async function startServer(commandFor, variables = {}) {
  const port = await freePort();
  const [program, ...rest] = commandFor(port);
  const began = performance.now();
  const env = { ...process.env, TENON_HOST: "127.0.0.1", TENON_PORT: String(port), ...variables };
  const child = spawn(program, rest, { env, stdio: "ignore", detached: true });
  await once(child, "spawn");
  const pid = Number(child.pid);
  const exited = once(child, "exit").then(() => running.delete(pid));
  running.add(pid);
  const url = `http://127.0.0.1:${port}`;
  while ((await send(`${url}/health/ready`)).status !== 200) {
    if (!running.has(pid) || performance.now() - began > READY_WITHIN_MILLIS)
      throw new Error(`${commandFor(port).join(" ")} did not become ready`);
    await sleep(20);
  }
  /** @param {NodeJS.Signals} signal */
  const stop = async (signal = "SIGKILL") => {
    process.kill(-pid, signal);
    await exited;
  };
  return { url, pid, startMillis: performance.now() - began, stop };
}

/**
 * @param {Record<string, string>} [variables]
 * @param {...string} options for Java, in place of the usual ones that they repeat
 */
export const startTenon = (variables, ...options) =>
  startServer(() => ["java", ...JVM, ...options, "-jar", JAR], variables);

export const startBareJavalin = () =>
  startServer(() => [
    "java",
    ...JVM,
    "-cp",
    `${JAR}:${inRepository("service/target/test-classes")}`,
    "dev.tenon.benchmarks.BareJavalin",
  ]);

/** @param {Record<string, string>} [variables] */
export const startTsc = (variables) =>
  startServer(() => [process.execPath, inRepository("loadtests/harness/tsc-server.js")], variables);

export function stopAll() {
  for (const pid of running) process.kill(-pid, "SIGKILL");
  running.clear();
}

/**
 * A GET, or with a body a POST. The status is 0 where no answer came.
 * @param {string} url
 * @param {Buffer | string} [body]
 * @returns {Promise<Reply>}
 */
export function send(url, body) {
  const began = performance.now();
  return new Promise((resolve) => {
    /** @type {(status: number, text: string) => void} */
    const finish = (status, text) => resolve({ status, text, millis: performance.now() - began });
    const outgoing = request(url, { agent, method: body === undefined ? "GET" : "POST" }, (response) => {
      /** @type {Buffer[]} */
      const chunks = [];
      response.on("data", (chunk) => chunks.push(chunk)).on("error", (failure) => finish(0, failure.message));
      response.on("end", () => finish(Number(response.statusCode), Buffer.concat(chunks).toString()));
    });
    outgoing.on("error", (failure) => finish(0, failure.message)).end(body);
  });
}

/**
 * The sum of the series in /metrics that start with the text.
 * @param {Server} server
 * @param {string} series
 */
export async function metric(server, series) {
  const found = (await send(`${server.url}/metrics`)).text.split("\n").filter((line) => line.startsWith(series));
  if (found.length === 0) throw new Error(`there is no metric ${series}`);
  return found.reduce((sum, line) => sum + Number(line.slice(line.lastIndexOf(" "))), 0);
}
