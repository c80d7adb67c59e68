// @ts-check
// Pairs over a small domain. Every pair reaches the property named with FRESH, so no answer can be reused.

const DECLARATIONS = `interface Stamped { key: string; seen_FRESH: number }
interface Author extends Stamped { handle: string; bio?: string; role: "reader" | "editor" }
interface Remark extends Stamped { text: string; votes: number; span: [from: number, unit: "char" | "line"] }
interface Article extends Stamped { author: Author; remarks: Remark[]; state: "draft" | "live" | "archived" }
type Outcome<T> = { done: true; value: T } | { done: false; reason: string };`;

const MORE_DECLARATIONS = `
interface Feed<T> { entries: readonly T[]; cursor?: string }
interface Topic extends Stamped { name: string; above: Topic | null; below: Topic[] }
interface Outline { seen_FRESH: number; below: readonly Outline[] }
type Activity = { what: "posted"; article: Article } | { what: "voted"; remark: Remark; up: boolean } | { what: "hidden"; item: Stamped };
type Listener<T> = (event: T) => void;
interface Shelf<T extends Stamped> { load(key: string): Promise<T | undefined>; save: (item: T) => void }
type Loose<T> = T extends object ? { [K in keyof T]?: Loose<T[K]> } : T;
type Readers<T> = { [K in keyof T & string as \`read\${Capitalize<K>}\`]: () => T[K] };
type Unwrap<O> = O extends { done: true; value: infer V } ? V : never;`;

/** Each first type fits its second, and not the other way round. */
const NARROW_AND_WIDE = [
  ["Article", "Stamped"],
  ["Author", "Partial<Author>"],
  ["Remark", 'Omit<Remark, "votes">'],
  ["Required<Author>", "Author"],
  ["Feed<Article>", "Feed<Stamped>"],
  ["Topic", "Outline"],
  ["Listener<Stamped>", "Listener<Article>"],
  ["Article", "Loose<Article>"],
  ["Readers<Article>", "Readers<Stamped>"],
  ["Unwrap<Outcome<Remark>>", "Stamped"],
  ['Extract<Activity, { what: "voted" }>', "Activity"],
  ["Promise<Outcome<Author>>", "Promise<Outcome<Stamped>>"],
  ["Article[]", "readonly Stamped[]"],
  ["[Author, Remark]", "Stamped[]"],
  ["[Author, ...Remark[]]", "[Stamped, ...Stamped[]]"],
  ["Record<string, Topic>", "Record<string, Outline>"],
  ["Map<string, Author>", "ReadonlyMap<string, Stamped>"],
  ["Shelf<Article>", 'Pick<Shelf<Stamped>, "load">'],
  ["(item: Stamped) => Article", "(item: Remark) => Stamped"],
  ["keyof Stamped", "keyof Article"],
  ['Article["remarks"][number]', "Stamped | null"],
  ["Author & Remark", "Author | Remark"],
  ['Awaited<ReturnType<Shelf<Topic>["load"]>>', "Outline | undefined"],
  ["Outcome<Feed<Topic>>", "Outcome<Feed<Outline>>"],
  ["<T extends Stamped>(item: T) => Feed<T>", "(item: Author) => Feed<Stamped>"],
];

export const PAIR = {
  language: "typescript",
  declarations: DECLARATIONS,
  pairs: [
    {
      source: "{ done: true; value: Article }",
      target:
        'Outcome<{ seen_FRESH: number; author: Pick<Author, "key" | "bio">; remarks: readonly { text: string; span: [number, string] }[]; state: string }>',
    },
  ],
};

/** Fifty pairs. Those at even places fit. */
export const BATCH = {
  language: "typescript",
  declarations: DECLARATIONS + MORE_DECLARATIONS,
  pairs: NARROW_AND_WIDE.flatMap(([narrow, wide]) => [
    { source: narrow, target: wide },
    { source: wide, target: narrow },
  ]),
};

/** @param {string} name */
const layers = (name) =>
  Array.from({ length: 12 }, (_, i) => `interface ${name}${i + 1} { left: ${name}${i}; right: ${name}${i} }`).join(
    "\n",
  );

/** One pair of types that each reach their deepest part by 4,096 paths. */
export const LAYERS = {
  language: "typescript",
  declarations: `interface A0 { id: 1 }\ninterface B0 { id: number }\n${layers("A")}\n${layers("B")}`,
  pairs: [{ source: "A12", target: "B12" }],
};

/**
 * Whether a reply to one of these requests has every verdict right.
 * @param {{ pairs: object[] }} request
 * @param {import("../harness/servers.js").Reply} reply
 */
export function isRight(request, reply) {
  /** @type {{ verdict: string }[]} */
  const results = reply.status === 200 ? JSON.parse(reply.text).results : [];
  return request.pairs.every((_, i) => results[i]?.verdict === (i % 2 === 0 ? "assignable" : "not-assignable"));
}
