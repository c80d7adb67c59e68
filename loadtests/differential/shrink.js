// @ts-check
import { print } from "./generate.js";

/** @typedef {import("./generate.js").Tree} Tree */
/** @typedef {import("./generate.js").Pair} Pair */

const SIMPLEST = { T: "1", O: "{}", A: "[]", F: "(() => 1)", C: "(new () => {})", K: '"a"', S: '"a"', N: "1" };
const MOST_ROUNDS = 25;

/** @param {Pair} pair */
const lengthOf = ({ source, target }) => print(source).length + print(target).length;

/** @param {Tree} tree @returns {Tree[]} the tree and all that it holds */
const subtrees = (tree) => [tree, ...tree.parts.flatMap(subtrees)];

/** @param {Tree} tree @param {(part: Tree) => boolean} matches @param {Tree} by @returns {Tree} */
const replace = (tree, matches, by) =>
  matches(tree) ? by : { ...tree, parts: tree.parts.map((part) => replace(part, matches, by)) };

/** Shorter pairs, shortest first. A part is replaced on one side, and wherever it stands on both. @param {Pair} pair */
function smaller(pair) {
  const { source, target } = pair;
  /** @type {Pair[]} */
  const found = source.parts.flatMap((from) =>
    target.parts.flatMap((to) => [
      { source: from, target: to },
      { source: to, target: from },
    ]),
  );
  for (const part of [...subtrees(source), ...subtrees(target)]) {
    const text = print(part);
    /** @param {Tree} other */
    const isAlike = (other) => other.form === part.form && print(other) === text;
    for (const by of [...part.parts, { sort: part.sort, form: SIMPLEST[part.sort], parts: [] }]) {
      const sides = { source: replace(source, isAlike, by), target: replace(target, isAlike, by) };
      found.push(sides, { source: sides.source, target }, { source, target: sides.target });
    }
  }
  const distinct = new Map(found.map((each) => [`${print(each.source)} ${print(each.target)}`, each]));
  return [...distinct.values()]
    .filter((each) => lengthOf(each) < lengthOf(pair))
    .sort((a, b) => lengthOf(a) - lengthOf(b));
}

/**
 * Takes the shortest smaller pair on which the two still disagree, until there is none.
 * @param {Pair} pair
 * @param {(candidates: Pair[]) => Promise<Pair | undefined>} firstDisagreement
 */
export async function shrink(pair, firstDisagreement) {
  let smallest = pair;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = await firstDisagreement(smaller(smallest));
    if (!next) break;
    smallest = next;
  }
  return smallest;
}
