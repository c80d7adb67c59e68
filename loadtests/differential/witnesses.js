#!/usr/bin/env node
// @ts-check
// Counts the random refused pairs that get a witness from a running Tenon, and has tsc judge each witness.
import { parseArgs } from "node:util";
import { generateBatch, print } from "./generate.js";
import { Random } from "./random.js";
import { errorsIn, findInvalid, VERSION } from "./tsc.js";

/** @typedef {import("./generate.js").Context} Context */
/** @typedef {{ source: string, target: string, witness?: string }} Refusal */

const BATCH = 250;
const LEAST_SHARE = 0.6;
const EXCESS_PROPERTY = new Set([2353, 2561]);
const USAGE = `Usage: node loadtests/differential/witnesses.js [options]
  --url URL   a running Tenon (default http://127.0.0.1:8080)
  --seed N    names the pairs (default 1)
  --pairs N   how many to ask (default 10000)
Exits 1 if tsc refutes a witness, or if under 60% of the refused pairs without type parameters get one.`;

const { values: settings } = parseArgs({
  options: {
    url: { type: "string", default: "http://127.0.0.1:8080" },
    seed: { type: "string", default: "1" },
    pairs: { type: "string", default: "10000" },
    help: { type: "boolean", default: false },
  },
});

/** @param {"seed" | "pairs"} name */
function wholeNumber(name) {
  if (!/^\d+$/.test(settings[name])) throw new Error(`--${name} must be a whole number, not '${settings[name]}'`);
  return Number(settings[name]);
}

/** @param {Context} context @param {Refusal[]} pairs @returns {Promise<Refusal[]>} */
async function refusals({ declarations, typeParameters, options }, pairs) {
  const response = await fetch(`${settings.url}/v1/assignability`, {
    method: "POST",
    headers: { connection: "close" },
    body: JSON.stringify({
      language: "typescript",
      declarations: declarations.join("\n"),
      typeParameters,
      options,
      pairs,
    }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`Tenon answered ${response.status}: ${text}`);
  /** @type {{ results: { verdict: string, witness?: string }[] }} */
  const { results } = JSON.parse(text);
  return pairs.flatMap((pair, i) =>
    results[i]?.verdict === "not-assignable" ? [{ ...pair, witness: results[i].witness }] : [],
  );
}

/**
 * Each witness is three lines: it starts a variable of the source, one of the target, and one of the target by way of a
 * call, where no property counts as excess.
 * @param {Context} context
 * @param {Refusal[]} shown
 * @returns {(string | undefined)[]} tsc's objection to each
 */
function objections({ declarations, typeParameters, options }, shown) {
  const head = [...declarations, "declare function same<T>(value: T): T;"];
  const lines = shown.flatMap(({ source, target, witness }, i) => [
    `function w${i}${typeParameters ? `<${typeParameters}>` : ""}() { const s: ${source} = ${witness};`,
    `const t: ${target} = ${witness};`,
    `const u: ${target} = same(${witness}); }`,
  ]);
  const errors = errorsIn([...head, ...lines], options);
  return shown.map((_, i) => {
    const on = (offset = 0) => errors.filter(({ line }) => line === head.length + 3 * i + offset);
    if (on(0).length > 0) return `the source rejects it (TS${on(0)[0]?.code})`;
    if (on(1).length === 0) return "the target accepts it";
    const onlyExcess = on(1).every(({ code }) => EXCESS_PROPERTY.has(code)) && on(2).length === 0;
    return onlyExcess ? "the target objects only to an excess property" : undefined;
  });
}

async function main() {
  const total = wholeNumber("pairs");
  const random = new Random(wholeNumber("seed"));
  const count = { concrete: 0, concreteShown: 0, shown: 0, refuted: 0 };
  for (let asked = 0; asked < total; asked += BATCH) {
    const { context, pairs } = generateBatch(random, Math.min(BATCH, total - asked), findInvalid);
    const refused = await refusals(
      context,
      pairs.map(({ source, target }) => ({ source: print(source), target: print(target) })),
    );
    const shown = refused.filter(({ witness }) => witness);
    count.shown += shown.length;
    if (!context.typeParameters) {
      count.concrete += refused.length;
      count.concreteShown += shown.length;
    }
    objections(context, shown).forEach((objection, i) => {
      if (!objection) return;
      count.refuted++;
      console.log(
        `${shown[i]?.source}  ->  ${shown[i]?.target}  ${JSON.stringify(context.options)}\n    ${shown[i]?.witness}: ${objection}`,
      );
    });
  }
  const share = count.concreteShown / count.concrete;
  console.log(
    `${count.concreteShown} of ${count.concrete} refused pairs without type parameters got a witness (${(100 * share).toFixed(1)}%)`,
  );
  console.log(`tsc ${VERSION} refuted ${count.refuted} of all ${count.shown} witnesses`);
  return count.refuted === 0 && share >= LEAST_SHARE ? 0 : 1;
}

if (settings.help) console.log(USAGE);
else process.exitCode = await main();
