// @ts-check
// Checks files through a running Tenon:  node check.js FILE...
// Exits with 0 if they are clean, 1 if they are not, and 2 if there is no answer.
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";

/**
 * @typedef {{ line: number, column: number }} Position
 * @typedef {{ path: string, range: { start: Position }, severity: string, code: string, message: string }} Diagnostic
 * @typedef {{ ok: boolean, diagnostics: Diagnostic[] }} Answer
 */

const { TENON_SERVER = "http://127.0.0.1:8080", TENON_TOKEN } = process.env;
const ATTEMPTS = 4;

/**
 * Sends the files as bytes, so that Tenon works out their encoding, and tries again while the service is busy.
 * @param {string[]} paths
 * @returns {Promise<Answer>}
 */
async function check(paths) {
  const files = await Promise.all(
    paths.map(async (path) => ({ path, encoding: "base64", content: await readFile(path, "base64") })),
  );
  for (let attempt = 1; ; attempt++) {
    const response = await fetch(`${TENON_SERVER}/v1/check`, {
      method: "POST",
      headers: { "Content-Type": "application/json", ...(TENON_TOKEN && { Authorization: `Bearer ${TENON_TOKEN}` }) },
      body: JSON.stringify({ files }),
    });
    const body = await response.json();
    if (response.ok) return body;
    const wait = response.headers.get("Retry-After");
    if (wait === null || attempt === ATTEMPTS) throw new Error(body.detail);
    await sleep(1000 * Number(wait));
  }
}

try {
  const answer = await check(process.argv.slice(2));
  for (const { path, range, severity, code, message } of answer.diagnostics) {
    console.log(`${path}:${range.start.line}:${range.start.column}: ${severity}[${code}]: ${message}`);
  }
  process.exitCode = answer.ok ? 0 : 1;
} catch (failure) {
  console.error(String(failure));
  process.exitCode = 2;
}
