#!/usr/bin/env node
// @ts-check
// Asks tsc and a running Tenon about random pairs of types, and prints each disagreement, shrunk.
import { parseArgs } from "node:util";
import { generateBatch, print } from "./generate.js";
import { Random } from "./random.js";
import { shrink } from "./shrink.js";
import { askTsc, findInvalid, VERSION } from "./tsc.js";

/** @typedef {import("./generate.js").Context} Context */
/** @typedef {import("./generate.js").Pair} Pair */

const BATCH = 250;
const USAGE = `Usage: node loadtests/differential/run.js [options]
  --url URL     a running Tenon (default http://127.0.0.1:8080)
  --seed N      names the pairs (default 1)
  --pairs N     how many to ask (default 10000)
  --allowed N   exit 1 with more disagreements than this (default 0)
  --shrink N    shrink only the first N disagreements (default 50)`;

const { values: settings } = parseArgs({
  options: {
    url: { type: "string", default: "http://127.0.0.1:8080" },
    seed: { type: "string", default: "1" },
    pairs: { type: "string", default: "10000" },
    allowed: { type: "string", default: "0" },
    shrink: { type: "string", default: "50" },
    help: { type: "boolean", default: false },
  },
});

/** @param {"seed" | "pairs" | "allowed" | "shrink"} name */
function wholeNumber(name) {
  if (!/^\d+$/.test(settings[name])) throw new Error(`--${name} must be a whole number, not '${settings[name]}'`);
  return Number(settings[name]);
}

/** @param {Context} context @param {Pair[]} pairs */
async function askBoth(context, pairs) {
  const questions = pairs.map(({ source, target }) => ({ source: print(source), target: print(target) }));
  const tsc = askTsc(context, questions);
  const response = await fetch(`${settings.url}/v1/assignability`, {
    method: "POST",
    headers: { connection: "close" },
    body: JSON.stringify({
      language: "typescript",
      declarations: context.declarations.join("\n"),
      typeParameters: context.typeParameters,
      options: context.options,
      pairs: questions,
    }),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`Tenon answered ${response.status}: ${text}`);
  /** @type {{ results: { verdict: string }[] }} */
  const { results } = JSON.parse(text);
  return pairs.map((pair, i) => ({ pair, tsc: tsc[i], tenon: results[i]?.verdict ?? "no answer" }));
}

/** Where tsc gives up there is nothing to agree with. @param {{ tsc: string | undefined, tenon: string }} answer */
const disagrees = ({ tsc, tenon }) => tsc !== tenon && tsc !== "undecided";

/** The declarations that some text needs, directly or not. @param {string[]} declarations @param {string} text @returns {string[]} */
function neededBy(declarations, text) {
  const words = new Set(text.match(/\w+/g));
  const direct = declarations.filter((line) =>
    words.has(/(?:type|enum|namespace|const|class|interface) (\w+)/.exec(line)?.[1] ?? ""),
  );
  const rest = declarations.filter((line) => !direct.includes(line));
  return direct.length === 0 ? [] : [...neededBy(rest, direct.join(" ")), ...direct];
}

/** Asks about one pair with nothing else around, as tsc's answer can depend on what it checked before. @param {Context} context @param {Pair} pair */
async function askAlone(context, pair) {
  const declarations = neededBy(context.declarations, `${print(pair.source)} ${print(pair.target)}`);
  const [answer] = await askBoth({ ...context, declarations }, [pair]);
  return { .../** @type {NonNullable<typeof answer>} */ (answer), declarations };
}

/**
 * @param {Context} context
 * @param {{ pair: Pair, tsc: string | undefined, tenon: string }} inBatch
 * @param {boolean} shrunk
 * @returns {Promise<boolean>} false if it was only tsc that changed its mind
 */
async function report(context, inBatch, shrunk) {
  const { pair } = inBatch;
  const original = await askAlone(context, pair);
  if (original.tenon !== inBatch.tenon) {
    console.log(
      `${print(pair.source)}  ->  ${print(pair.target)}   Tenon: ${original.tenon} alone, ${inBatch.tenon} in a batch`,
    );
    return true;
  }
  if (!disagrees(original)) return false;
  const own = { ...context, declarations: original.declarations };
  const smallest = shrunk
    ? await shrink(pair, async (candidates) => {
        const answers = candidates.length === 0 ? [] : await askBoth(own, candidates.slice(0, BATCH));
        return answers.find((each) => disagrees(each) && (each.tsc === "invalid") === (original.tsc === "invalid"))
          ?.pair;
      })
    : pair;
  const confirmed = await askAlone(own, smallest);
  const { tsc, tenon, declarations, pair: shown } = disagrees(confirmed) ? confirmed : original;
  console.log(`${print(shown.source)}  ->  ${print(shown.target)}   tsc: ${tsc}, Tenon: ${tenon}`);
  if (Object.keys(context.options).length > 0) console.log(`    ${JSON.stringify(context.options)}`);
  for (const line of declarations.filter((each) => / D\d/.test(each))) console.log(`    ${line}`);
  return true;
}

async function main() {
  const total = wholeNumber("pairs");
  const random = new Random(wholeNumber("seed"));
  /** @type {Map<string | undefined, number>} */
  const verdicts = new Map();
  let disagreements = 0;
  let byOrder = 0;
  for (let asked = 0; asked < total; asked += BATCH) {
    const { context, pairs } = generateBatch(random, Math.min(BATCH, total - asked), findInvalid);
    for (const answer of await askBoth(context, pairs)) {
      verdicts.set(answer.tsc, (verdicts.get(answer.tsc) ?? 0) + 1);
      if (!disagrees(answer)) continue;
      if (await report(context, answer, disagreements < wholeNumber("shrink"))) disagreements++;
      else byOrder++;
    }
  }
  console.log(`tsc ${VERSION}: ${[...verdicts].map(([verdict, count]) => `${count} ${verdict}`).join(", ")}`);
  console.log(
    `${disagreements} disagreements in ${total} pairs; on ${byOrder} more tsc agreed once it was asked about the pair alone`,
  );
  return disagreements > wholeNumber("allowed") ? 1 : 0;
}

if (settings.help) console.log(USAGE);
else process.exitCode = await main();
