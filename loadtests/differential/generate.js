// @ts-check
import { ABSTRACT, BRANCHES, DECLARATIONS, FIXED, LEAVES } from "./grammar.js";

/** @typedef {import("./grammar.js").Sort} Sort */
/** @typedef {import("./grammar.js").Forms} Forms */
/** @typedef {import("./random.js").Random} Random */
/** @typedef {{ sort: Sort, form: string, parts: Tree[] }} Tree */
/** @typedef {{ source: Tree, target: Tree }} Pair */
/** @typedef {{ declarations: string[], typeParameters: string, options: Record<string, boolean> }} Context */

const HOLE = /§([A-Z])/g;
const DECLARED_PER_BATCH = 6;
/** @type {Record<string, boolean>[]} */
const OTHER_OPTIONS = [
  { exactOptionalPropertyTypes: true },
  { strictNullChecks: false },
  { strictFunctionTypes: false },
];
/** @type {Sort[]} */
const SORTS_OF_ANY_TYPE = ["T", "T", "T", "T", "O", "O", "O", "A", "A", "F", "F", "K", "S", "N", "C"];

/** @param {string} form @returns {Sort[]} */
const holesOf = (form) => [...form.matchAll(HOLE)].map((hole) => /** @type {Sort} */ (hole[1]));

/** @param {Tree} tree @returns {string} */
export function print({ form, parts }) {
  let next = 0;
  return form.replace(HOLE, () => print(/** @type {Tree} */ (parts[next++])));
}

/** Makes random types, and near misses of them, from the grammar and some further forms. */
class Generator {
  /** @param {Random} random @param {Forms} leaves @param {string[]} named forms that use this batch's declarations */
  constructor(random, leaves, named) {
    this.random = random;
    this.leaves = leaves;
    this.named = named;
  }

  /** @param {Sort} sort @param {number} depth @returns {Tree} */
  type(sort, depth) {
    const { random } = this;
    const chosen = sort === "T" && (depth > 0 || random.chance(40)) ? random.pick(SORTS_OF_ANY_TYPE) : sort;
    let form = random.pick(random.chance(45) ? (this.leaves[chosen] ?? LEAVES[chosen]) : LEAVES[chosen]);
    if (depth > 0 && random.chance(85)) {
      const useNamed = this.named.length > 0 && "TO".includes(chosen) && random.chance(20);
      form = random.pick(useNamed ? this.named : BRANCHES[chosen]);
    }
    return this.fill(chosen, form, depth);
  }

  /** @param {Sort} sort @param {string} form @param {number} depth @param {Tree[]} spare parts to use first */
  fill(sort, form, depth, spare = []) {
    const left = [...spare];
    const parts = holesOf(form).map((hole) => {
      const at = left.findIndex((part) => hole === "T" || part.sort === hole);
      return at < 0 ? this.type(hole, depth - 1 - this.random.below(2)) : /** @type {Tree} */ (left.splice(at, 1)[0]);
    });
    return { sort, form, parts };
  }

  /** Changes one place: a part, the form around the parts, or a wrapper. @param {Tree} tree @returns {Tree} */
  mutate(tree) {
    const { random } = this;
    const { sort, form, parts } = tree;
    if (parts.length > 0 && random.chance(60)) {
      const at = random.below(parts.length);
      return { sort, form, parts: parts.map((part, i) => (i === at ? this.mutate(part) : part)) };
    }
    const roll = random.below(10);
    if (roll < 2) return { sort, form: `(§${sort} | §${sort})`, parts: [tree, this.type(sort, 0)] };
    if (roll < 4) return this.fill(sort, random.pick(BRANCHES[sort]), 1, [tree]);
    if (parts.length === 0) return this.type(sort, 0);
    const nearby = BRANCHES[sort].indexOf(form) + random.below(7) - 3;
    return this.fill(sort, BRANCHES[sort][nearby] ?? random.pick(BRANCHES[sort]), 1, parts);
  }

  /** @returns {Pair} */
  pair() {
    const { random } = this;
    const one = this.type("T", 1 + random.below(3));
    let other = random.chance(12) ? this.type(one.sort, random.below(2)) : this.mutate(one);
    if (random.chance(20)) other = this.mutate(other);
    if (random.chance(6)) {
      return {
        source: { sort: "T", form: "Equal<§T, §T>", parts: [one, other] },
        target: { sort: "T", form: "true", parts: [] },
      };
    }
    return random.chance(50) ? { source: one, target: other } : { source: other, target: one };
  }
}

/**
 * Makes declarations, and pairs over them.
 * @param {Random} random
 * @param {number} size
 * @param {(declarations: string[]) => Set<number>} findInvalid gives the positions of the declarations with errors
 * @returns {{ context: Context, pairs: Pair[] }}
 */
export function generateBatch(random, size, findInvalid) {
  const declared = Array.from({ length: DECLARED_PER_BATCH }, (_, i) => {
    const form = random.pick(DECLARATIONS).replaceAll("@", `D${i}`);
    const parameters = /^[a-z ]+D\d<[a-z ]*(X(?:, Y)?)>/.exec(form)?.[1]?.split(", ") ?? [];
    const body = new Generator(random, parameters.length > 0 ? { T: parameters } : {}, []).fill("T", form, 2);
    return {
      text: print(body),
      use: parameters.length > 0 ? `D${i}<${parameters.map(() => "§T").join(", ")}>` : `D${i}`,
    };
  });
  const invalid = findInvalid([...FIXED, ...declared.map(({ text }) => text)]);
  const valid = declared.filter((_, i) => !invalid.has(FIXED.length + i));
  const abstract = random.chance(40);
  const generator = new Generator(
    random,
    abstract ? ABSTRACT.leaves : {},
    valid.map(({ use }) => use),
  );
  return {
    context: {
      declarations: [...FIXED, ...valid.map(({ text }) => text)],
      typeParameters: abstract ? ABSTRACT.parameters : "",
      options: random.chance(15) ? random.pick(OTHER_OPTIONS) : {},
    },
    pairs: Array.from({ length: size }, () => generator.pair()),
  };
}
