// @ts-check
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { inRepository, send } from "./servers.js";

/** @typedef {{ files: { path: string, content: string }[] }} Bundle */

export const NATIVE_TSC = inRepository(
  `loadtests/node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`,
);

/**
 * @param {number[]} samples
 * @param {number} share from 0 to 1
 */
export const percentile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.min(samples.length - 1, Math.floor(samples.length * share))];

/** @param {number[]} samples */
export const median = (samples) => percentile(samples, 0.5);

/** @param {number[]} samples */
export const sum = (samples) => samples.reduce((total, sample) => total + sample, 0);

/** @param {number[]} samples */
export const geometricMean = (samples) => Math.exp(sum(samples.map(Math.log)) / samples.length);

/** @param {Bundle} bundle */
export const lineCount = (bundle) => sum(bundle.files.map((file) => file.content.trimEnd().split("\n").length));

/**
 * Writes a file under loadtests/target, and gives its path.
 * @param {string} name
 * @param {string | Buffer} content
 */
export function scratch(name, content) {
  const path = inRepository(`loadtests/target/${name}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/**
 * Runs something again and again for a time, and at least three times.
 * @template T
 * @param {number} seconds
 * @param {() => Promise<T> | T} once
 */
export async function repeat(seconds, once) {
  const results = [];
  for (const end = performance.now() + seconds * 1000; results.length < 3 || performance.now() < end; )
    results.push(await once());
  return results;
}

/**
 * The milliseconds that a check takes over HTTP. A time counts only for the right answer, which is that all is clean.
 * @param {import("./servers.js").Server} server
 * @param {Bundle | Buffer} bundle
 */
export async function timeCheck(server, bundle) {
  const reply = await send(
    `${server.url}/v1/check`,
    Buffer.isBuffer(bundle) ? bundle : Buffer.from(JSON.stringify(bundle)),
  );
  if (reply.status !== 200 || !JSON.parse(reply.text).ok)
    throw new Error(`a clean bundle got ${reply.status} ${reply.text.slice(0, 600)}`);
  return reply.millis;
}

/**
 * The milliseconds that a command takes, from its start to its successful end.
 * @param {string} program
 * @param {...string} rest
 */
export function timeCommand(program, ...rest) {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(program, rest, { encoding: "utf8" });
  if (status !== 0)
    throw new Error(`${program} ${rest.join(" ")} ended with ${status}: ${`${stdout}${stderr}`.slice(0, 600)}`);
  return performance.now() - began;
}

/**
 * Posts a body from 8 connections with wrk. Each FRESH in it becomes text that no earlier request had.
 * @param {string} url
 * @param {object} body
 * @param {number} seconds
 * @returns {{ rate: number, p99: number, requests: number }}
 */
export function load(url, body, seconds) {
  const script = inRepository("loadtests/harness/fresh.lua");
  const stamp = Date.now().toString(36);
  const output = execFileSync(
    "wrk",
    [
      "-t1",
      "-c8",
      `-d${seconds}s`,
      "--timeout",
      "30s",
      "-s",
      script,
      url,
      "--",
      scratch("body.json", JSON.stringify(body)),
      stamp,
    ],
    { encoding: "utf8" },
  );
  const { failed, ...figures } = JSON.parse(output.slice(output.lastIndexOf("{")));
  if (failed > 0) throw new Error(`${failed} requests to ${url} failed`);
  return figures;
}

/**
 * The resident MiB of a server's processes.
 * @param {import("./servers.js").Server} server
 */
export function residentMebibytes(server) {
  const sizes = execFileSync("ps", ["-o", "rss=", "--sid", String(server.pid)], { encoding: "utf8" });
  return sum(sizes.trim().split(/\s+/).map(Number)) / 1024;
}
