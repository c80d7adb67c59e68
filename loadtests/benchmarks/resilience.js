// @ts-check
// Trials that fail, and give no row, if any request gets an answer that it should not.
import { execFileSync } from "node:child_process";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { median, percentile, repeat, scratch, timeCheck } from "../harness/measure.js";
import { figure, whole } from "../harness/report.js";
import { metric, send, startServer, startTenon, testClasspath } from "../harness/servers.js";
import { BATCH, isRight, PAIR } from "../workloads/pairs.js";
import { program } from "../workloads/programs.js";

/** @typedef {import("../harness/report.js").Benchmark} Benchmark */
/** @typedef {import("../harness/servers.js").Server} Server */

let sent = 0;

/**
 * @template T
 * @param {number} clients
 * @param {number} seconds
 * @param {() => Promise<T>} once
 */
const fromClients = async (clients, seconds, once) =>
  (await Promise.all(Array.from({ length: clients }, () => repeat(seconds, once)))).flat();

/**
 * The milliseconds of fresh pairs, which must be answered rightly.
 * @param {Server} server
 * @param {typeof PAIR} request
 */
async function askFresh(server, request) {
  const reply = await send(
    `${server.url}/v1/assignability`,
    JSON.stringify(request).replaceAll("FRESH", String(++sent)),
  );
  if (!isRight(request, reply))
    throw new Error(`a failed or wrong answer: ${reply.status} ${reply.text.slice(0, 300)}`);
  return reply.millis;
}

/** @param {Server[]} replicas */
function startNginx(replicas) {
  return startServer((port) => {
    const configuration = scratch(
      "nginx/nginx.conf",
      `daemon off; pid nginx.pid; error_log error.log; events {}
      http {
        access_log off;
        ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`).join(" ")}
        upstream tenon { ${replicas.map((replica) => `server ${new URL(replica.url).host};`).join(" ")} keepalive 16; }
        server {
          listen 127.0.0.1:${port};
          location / {
            proxy_pass http://tenon;
            proxy_http_version 1.1;
            proxy_set_header Connection "";
            proxy_next_upstream error timeout http_503 non_idempotent;
          }
        }
      }`,
    );
    return ["/usr/sbin/nginx", "-p", dirname(configuration), "-c", configuration, "-e", "error.log"];
  });
}

/** @type {Benchmark} */
export async function failover(quick) {
  const seconds = quick ? 6 : 20;
  const replicas = [await startTenon(), await startTenon()];
  const nginx = await startNginx(replicas);
  const killLater = async () => {
    await sleep(500 * seconds);
    const served = await metric(replicas[0], 'tenon_requests_seconds_count{language="typescript"');
    await replicas[0].stop("SIGKILL");
    return served;
  };
  const [times, served] = await Promise.all([fromClients(8, seconds, () => askFresh(nginx, PAIR)), killLater()]);
  return [
    {
      table: "resilience",
      cells: [
        `Two replicas behind nginx for ${seconds} s, one killed halfway`,
        `${whole(times.length)} requests, none failed or wrong; the killed one had served ${whole(served)}`,
      ],
    },
  ];
}

/**
 * Requests arrive at a fixed rate, however slowly they are answered.
 * @type {Benchmark}
 */
export async function overload(quick) {
  const seconds = quick ? 5 : 15;
  const server = await startTenon({ TENON_CACHE_MB: "0" });
  const body = Buffer.from(JSON.stringify(program("typescript", 100)));
  await fromClients(4, seconds, () => timeCheck(server, body));
  const capacity = (await fromClients(4, 3, () => timeCheck(server, body))).length / 3;

  const pending = [];
  for (const began = performance.now(); pending.length < 4 * capacity * seconds; await sleep(1)) {
    while (pending.length < (4 * capacity * (performance.now() - began)) / 1000)
      pending.push(send(`${server.url}/v1/check`, body));
  }
  const replies = await Promise.all(pending);
  const answered = replies
    .filter((reply) => reply.status === 200 && JSON.parse(reply.text).ok)
    .map((reply) => reply.millis);
  const refused = replies.filter((reply) => reply.status === 503).map((reply) => reply.millis);
  if (answered.length + refused.length < replies.length)
    throw new Error(`${replies.length - answered.length - refused.length} replies were neither right nor a 503`);
  /** @param {number[]} times */
  const spread = (times) =>
    times.length === 0
      ? "none"
      : `${whole(times.length)} (median ${figure(median(times), "ms")}, p99 ${figure(percentile(times, 0.99), "ms")})`;
  return [
    {
      table: "resilience",
      cells: [
        `100-module TypeScript bundles for ${seconds} s, at four times the capacity of ${figure(capacity)} a second`,
        `right answers: ${spread(answered)}; 503s: ${spread(refused)}; nothing else`,
      ],
    },
  ];
}

/** @type {Benchmark} */
export async function heavyNeighbours(quick) {
  const seconds = quick ? 3 : 10;
  const server = await startTenon({ TENON_CACHE_MB: "0" });
  const heavy = Buffer.from(JSON.stringify(program("typescript", 2000)));
  await timeCheck(server, heavy);
  await fromClients(2, 2 * seconds, () => askFresh(server, PAIR));
  const alone = await repeat(seconds / 2, () => askFresh(server, PAIR));
  const [beside, large] = await Promise.all([
    repeat(seconds, () => askFresh(server, PAIR)),
    fromClients(4, seconds, () => timeCheck(server, heavy)),
  ]);
  return [
    {
      table: "resilience",
      cells: [
        `One pair at a time, while four clients send 2,000-module bundles that take ${figure(median(large), "ms")}`,
        `p99 ${figure(percentile(beside, 0.99), "ms")}, against ${figure(percentile(alone, 0.99), "ms")} alone`,
      ],
    },
  ];
}

/** @type {Benchmark} */
export async function soak(quick) {
  const [samples, seconds] = quick ? [5, 4] : [10, 60];
  // Only the heap is on trial, so a busy machine must not fail it.
  const server = await startTenon({ TENON_TIMEOUT_MS: "120000" });
  const kinds = [
    () => askFresh(server, PAIR),
    () => askFresh(server, BATCH),
    .../** @type {const} */ (["luanext", "typescript", "rask"]).map((language) => () => {
      const renamed = JSON.stringify(program(language, 20, { version: ++sent })).replaceAll("label", `label${sent}`);
      return timeCheck(server, Buffer.from(renamed));
    }),
  ];
  const heap = [];
  let requests = 0;
  while (heap.length < samples) {
    await fromClients(4, seconds, () => kinds[requests++ % kinds.length]());
    execFileSync("jcmd", [String(server.pid), "GC.run"]);
    heap.push((await metric(server, 'jvm_memory_used_bytes{area="heap"')) / 2 ** 20);
  }
  if (heap[samples - 1] > 1.25 * heap[1] + 16) throw new Error(`the heap grew: ${heap.map(Math.round).join(", ")} MiB`);
  return [
    {
      table: "resilience",
      cells: [
        `${samples * seconds} s of ever-new pairs and bundles in all languages`,
        `${whole(requests)} right answers; MiB of heap after a full collection, every ${seconds} s: ${heap.map(Math.round).join(", ")}`,
      ],
    },
  ];
}

/**
 * The inputs are those of the tests, which hold the answers but not the times.
 * @type {Benchmark}
 */
export async function extremes() {
  const server = await startTenon();
  const output = execFileSync(
    "java",
    ["-XX:TieredStopAtLevel=1", "-cp", testClasspath(), "dev.tenon.extremes.Extremes", server.url, ""],
    { encoding: "utf8" },
  );
  /** @type {{ name: string, millis: number, wrong: string }[]} */
  const results = output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const wrong = results.filter((result) => result.wrong);
  if (wrong.length > 0) throw new Error(`wrong answers: ${JSON.stringify(wrong)}`);
  const slowest = results
    .toSorted((a, b) => b.millis - a.millis)
    .slice(0, 3)
    .map(({ name, millis }) => `${name} (${figure(millis, "ms")})`);
  const inTime = results.filter((result) => result.millis <= 5000).length;
  return [
    {
      table: "resilience",
      cells: [
        `${results.length} extreme inputs, on a server that has just started`,
        `all answered rightly or refused with their limit, ${inTime} within 5 s; slowest: ${slowest.join("; ")}`,
      ],
    },
  ];
}
