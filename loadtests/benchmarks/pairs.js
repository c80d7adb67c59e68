// @ts-check
import { load, residentMebibytes } from "../harness/measure.js";
import { comparison, figure } from "../harness/report.js";
import { send, startTenon, startTsc } from "../harness/servers.js";
import { BATCH, isRight, PAIR } from "../workloads/pairs.js";

/**
 * @param {import("../harness/servers.js").Server} server
 * @param {number} warmUp seconds
 * @param {number} seconds
 */
async function measure(server, warmUp, seconds) {
  const url = `${server.url}/v1/assignability`;
  for (const request of [PAIR, BATCH]) {
    const reply = await send(url, JSON.stringify(request));
    if (!isRight(request, reply)) throw new Error(`a wrong answer: ${reply.text.slice(0, 2000)}`);
  }
  const [batch, pair] = [BATCH, PAIR].map((request) => {
    load(url, request, warmUp);
    return load(url, request, seconds);
  });
  const resident = residentMebibytes(server);
  await server.stop();
  return { pair, batch, resident };
}

/** @type {import("../harness/report.js").Benchmark} */
export async function pairs(quick) {
  const seconds = quick ? 4 : 10;
  const tenon = await measure(await startTenon(), quick ? 12 : 30, seconds);
  const tsc = await measure(await startTsc(), quick ? 5 : 15, seconds);
  const rows = /** @type {const} */ ([
    ["pair", "One fresh pair"],
    ["batch", "Fifty fresh pairs"],
  ]).flatMap(([work, name]) => [
    comparison(
      [`${name}: requests a second`, figure(tenon[work].rate), `tsc 6: ${figure(tsc[work].rate)}`],
      tenon[work].rate / tsc[work].rate,
      15,
    ),
    comparison(
      [`${name}: p99`, figure(tenon[work].p99, "ms"), `tsc 6: ${figure(tsc[work].p99, "ms")}`],
      tsc[work].p99 / tenon[work].p99,
      10,
    ),
  ]);
  return [
    ...rows,
    comparison(
      ["Resident memory under that load", figure(tenon.resident, "MiB"), `tsc 6: ${figure(tsc.resident, "MiB")}`],
      tsc.resident / tenon.resident,
      2,
    ),
  ];
}
