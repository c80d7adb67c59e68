// @ts-check
import { setTimeout as sleep } from "node:timers/promises";
import { load, median, residentMebibytes } from "../harness/measure.js";
import { comparison, figure, ranged } from "../harness/report.js";
import { send, startTenon, startTsc } from "../harness/servers.js";
import { BATCH, isRight, PAIR } from "../workloads/pairs.js";

const ROUNDS = 3;
const WINDOW_SECONDS = 3;
const MOST_WINDOWS = 30;

/**
 * Loads a server until three windows in a row fail to beat the best before them by a twentieth.
 * @param {string} url
 * @param {object} request
 */
function warm(url, request) {
  const rates = [];
  for (let best = 0, flat = 0; flat < 3 && rates.length < MOST_WINDOWS; ) {
    const { rate } = load(url, request, WINDOW_SECONDS);
    flat = rate > 1.05 * best ? 0 : flat + 1;
    best = Math.max(best, rate);
    rates.push(Math.round(rate));
  }
  console.error(`  warmed through ${rates.join(", ")} requests a second`);
}

/** @type {import("../harness/report.js").Benchmark} */
export async function pairs(quick) {
  const servers = [await startTenon(), await startTsc()];
  const urls = servers.map((server) => `${server.url}/v1/assignability`);
  const rows = [];
  for (const [name, request] of Object.entries({ "One fresh pair": PAIR, "Fifty fresh pairs": BATCH })) {
    for (const url of urls) {
      // wrk blocked this process, which has yet to see that its idle connections were closed.
      await sleep(100);
      const reply = await send(url, JSON.stringify(request));
      if (!isRight(request, reply)) throw new Error(`a wrong answer: ${reply.text.slice(0, 2000)}`);
      warm(url, request);
    }
    const rounds = Array.from({ length: ROUNDS }, () => urls.map((url) => load(url, request, quick ? 3 : 10)));
    /** @param {number} side @param {"rate" | "p99"} what */
    const middle = (side, what) => median(rounds.map((round) => round[side][what]));
    rows.push(
      ranged(
        [`${name}: requests a second`, figure(middle(0, "rate")), `tsc 6: ${figure(middle(1, "rate"))}`],
        rounds.map(([tenon, tsc]) => tenon.rate / tsc.rate),
        15,
      ),
      ranged(
        [`${name}: p99`, figure(middle(0, "p99"), "ms"), `tsc 6: ${figure(middle(1, "p99"), "ms")}`],
        rounds.map(([tenon, tsc]) => tsc.p99 / tenon.p99),
        10,
      ),
    );
  }
  const [tenon, tsc] = servers.map(residentMebibytes);
  return [
    ...rows,
    comparison(
      ["Resident memory under that load", figure(tenon, "MiB"), `tsc 6: ${figure(tsc, "MiB")}`],
      tsc / tenon,
      2,
    ),
  ];
}
