// @ts-check
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { median } from "./measure.js";
import { inRepository } from "./servers.js";

/**
 * One line of a table. Where there is a ratio it is how many times better Tenon is, so more is always better.
 * @typedef {object} Row
 * @property {keyof typeof HEADINGS} table
 * @property {string[]} cells
 * @property {{ value: number, target?: number }} [ratio]
 */
/** @typedef {(quick: boolean) => Promise<Row[]>} Benchmark */

const HEADINGS = {
  targets: ["Work", "Tenon", "Against", "Times better", "Target"],
  warmProjects: ["Project", "Every own file changed", "One file changed", "tsc 7"],
  coldProjects: ["Project", "`scripts/tenon check`", "tsc 6", "tsc 7"],
  packages: ["Package", "Lines", "Tenon", "tsc 6, warm", "tsc 7, native"],
  growth: ["Language", "Lines", "Time", "Allocated"],
  caches: ["Cache", "Work", "With it", "Without it"],
  micro: ["Part", "Work", "Speed"],
  resilience: ["Trial", "Result"],
};

/**
 * To three significant digits.
 * @param {number} value
 * @param {string} [unit]
 */
export const figure = (value, unit) =>
  `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })}${unit ? ` ${unit}` : ""}`;

/** @param {number} count */
export const whole = (count) => count.toLocaleString("en-US");

/**
 * @param {string[]} cells the work, Tenon's figure, and the figure that it is held against
 * @param {number} value how many times better Tenon is
 * @param {number} [target]
 * @returns {Row}
 */
export function comparison(cells, value, target) {
  const verdict = target === undefined ? "none" : `${figure(target)}, ${value >= target ? "met" : "**missed**"}`;
  return { table: "targets", cells: [...cells, figure(value), verdict], ratio: { value, target } };
}

/**
 * As {@link comparison}, for a ratio that was measured in several rounds. The median is held against the target.
 * @param {string[]} cells
 * @param {number[]} values
 * @param {number} [target]
 */
export function ranged(cells, values, target) {
  const row = comparison(cells, median(values), target);
  row.cells[cells.length] += ` (${figure(Math.min(...values))} to ${figure(Math.max(...values))})`;
  return row;
}

/**
 * @param {string} name
 * @param {Row[]} rows
 */
function table(name, rows) {
  const heading = HEADINGS[/** @type {keyof typeof HEADINGS} */ (name)];
  const own = rows.filter((row) => row.table === name).map((row) => row.cells);
  return own.length === 0
    ? ""
    : [heading, heading.map(() => "---"), ...own].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
}

/** @param {Row[]} rows */
export const tables = (rows) =>
  Object.keys(HEADINGS)
    .map((name) => table(name, rows))
    .filter(Boolean)
    .join("\n");

/**
 * A bar for each ratio on a logarithmic scale, with a mark at its target.
 * @param {Row[]} rows
 */
function chart(rows) {
  const bars = rows.flatMap(({ cells, ratio }) =>
    ratio?.target ? [{ label: cells[0].replaceAll("`", ""), value: ratio.value, target: ratio.target }] : [],
  );
  const [left, step, top] = [400, 26, 40];
  const bottom = top + bars.length * step;
  /** @param {number} ratio */
  const x = (ratio) => Math.round(left + 115 * Math.log10(Math.min(Math.max(ratio, 0.02), 150) / 0.02));
  const grid = [0.1, 1, 10, 100].map(
    (ratio) =>
      `<path d="M${x(ratio)} ${top}V${bottom}" stroke="#d0d7de"/><text x="${x(ratio)}" y="${bottom + 16}" text-anchor="middle">${ratio}×</text>`,
  );
  const drawn = bars.map(({ label, value, target }, i) => {
    const y = top + i * step;
    return `<text x="${left - 8}" y="${y + 17}" text-anchor="end">${label}</text><path d="M${left} ${y + 13}H${x(value)}" stroke="${value >= target ? "#2f7ed8" : "#e08a1e"}" stroke-width="16"/><path d="M${x(target)} ${y + 2}v22" stroke="#1f2328" stroke-width="2"/><text x="${Math.max(x(value), x(target)) + 6}" y="${y + 17}">${figure(value)}×</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#1f2328">
<rect width="100%" height="100%" fill="#fff"/>
<text x="450" y="22" text-anchor="middle" font-weight="bold">How many times better Tenon is. The black mark is the target; orange misses it.</text>
${[...grid, ...drawn].join("\n")}
</svg>
`;
}

/**
 * Puts one benchmark's rows in the tables of docs/performance.md, beside the other benchmarks' latest.
 * @param {string} benchmark
 * @param {Row[]} measured
 * @param {string[]} order all benchmarks
 */
export function writeDocs(benchmark, measured, order) {
  const store = inRepository("loadtests/results.json");
  /** @type {Record<string, Row[]>} */
  const results = { ...(existsSync(store) && JSON.parse(readFileSync(store, "utf8"))), [benchmark]: measured };
  writeFileSync(store, `${JSON.stringify(results, null, 2)}\n`);

  const rows = order.flatMap((name) => results[name] ?? []);
  const hardware = `Measured on ${availableParallelism()} cores of ${cpus()[0].model.trim()} with ${Math.round(totalmem() / 2 ** 30)} GiB, and Node ${process.versions.node}.\n`;
  const page = inRepository("docs/performance.md");
  const text = readFileSync(page, "utf8").replace(
    /<!-- (\w+) -->\n.*?<!-- end -->/gs,
    (_, name) => `<!-- ${name} -->\n${name === "hardware" ? hardware : table(name, rows)}<!-- end -->`,
  );
  writeFileSync(page, text);
  writeFileSync(inRepository("docs/performance.svg"), chart(rows));
}
