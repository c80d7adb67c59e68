// @ts-check
// Annotated programs of any size: modules that each declare types, a class and functions, and use an earlier module.

/** @typedef {"luanext" | "typescript" | "rask"} Language */
/** @typedef {(n: number, used: number, fee: number) => string} Module the text of module n, which uses an earlier one */

/** @type {Module} */
const luanext = (n, used, fee) => `${n > 0 ? `import { Item${used}, weigh${used} } from "./m${used}"` : ""}
export interface Item${n} {
  id: number
  label: string
  tags: string[]
  note: string | nil
}

export type Event${n} = { kind: "added", item: Item${n} } | { kind: "moved", by: number } | { kind: "cleared" }

export class Bin${n} {
  private items: Item${n}[]
  limit: number

  constructor(limit: number) {
    self.items = {}
    self.limit = limit
  }

  add(item: Item${n}): boolean {
    if #self.items >= self.limit then
      return false
    end
    table.insert(self.items, item)
    return true
  }

  labels(): string {
    local text = ""
    for _, item in ipairs(self.items) do
      text = text .. string.upper(item.label)
    end
    return text
  }
}

function firstOr<T>(values: T[], fallback: T): T
  if #values == 0 then
    return fallback
  end
  return values[1]
end

export function weigh${n}(item: Item${n}): number
  local weight: number = #item.label + ${fee}
  const note = item.note
  if note ~= nil then
    weight = weight + #note
  end
  return math.max(weight, #firstOr(item.tags, "none"))
end

export function apply${n}(bin: Bin${n}, event: Event${n}): number
  if event.kind == "added" then
    bin:add(event.item)
    return weigh${n}(event.item)
  elseif event.kind == "moved" then
    return event.by * 2
  end
  const earlier: Item${used} = { id = ${n}, label = bin:labels(), tags = { "a", "b" }, note = nil }
  return weigh${used}(earlier)
end
`;

/** @type {Module} */
const typescript = (n, used, fee) => `${n > 0 ? `import { type Item${used}, weigh${used} } from "./m${used}";` : ""}
export interface Item${n} {
  id: number;
  label: string;
  tags: string[];
  note?: string;
}

export type Event${n} = { kind: "added"; item: Item${n} } | { kind: "moved"; by: number } | { kind: "cleared" };

export class Bin${n} {
  private items: Item${n}[] = [];

  constructor(readonly limit: number) {}

  add(item: Item${n}): boolean {
    if (this.items.length >= this.limit) {
      return false;
    }
    this.items.push(item);
    return true;
  }

  labels(): string {
    return this.items.filter((item) => item.id > 0).map((item) => item.label.toUpperCase()).join("");
  }
}

function firstOr<T>(values: readonly T[], fallback: T): T {
  return values.length === 0 ? fallback : values[0];
}

export function weigh${n}(item: Item${n}): number {
  let weight = item.label.length + ${fee};
  if (item.note !== undefined) {
    weight += item.note.length;
  }
  return Math.max(weight, firstOr(item.tags, "none").length);
}

export function apply${n}(bin: Bin${n}, event: Event${n}): number {
  switch (event.kind) {
    case "added":
      bin.add(event.item);
      return weigh${n}(event.item);
    case "moved":
      return event.by * 2;
  }
  const earlier: Item${used} = { id: ${n}, label: bin.labels(), tags: ["a", "b"] };
  return weigh${used}(earlier);
}
`;

/** @type {Module} */
const rask = (n, used, fee) => `struct Item${n} {
    id: i32
    label: string
    weight: i32
    spare: i32?
}

enum Event${n} {
    Added(Item${n})
    Moved(i32)
    Cleared
}

struct Bin${n} {
    items: Vec<Item${n}>
    limit: i32
}

extend Bin${n} {
    func total(self) -> i32 {
        mut sum = 0
        for item in self.items {
            sum += item.weight
        }
        return sum
    }

    func is_full(self) -> bool {
        return self.total() >= self.limit
    }
}

func choose${n}<T>(first: bool, a: T, b: T) -> T {
    if first {
        return a
    }
    return b
}

func weigh${n}(item: Item${n}) -> i32 {
    let spare = item.spare ?? ${fee}
    return choose${n}(item.id > 0, item.weight + spare, 0)
}

func apply${n}(bin: Bin${n}, event: Event${n}) -> i32 {
    let earlier = Item${used} { id: ${n}, label: "bin", weight: bin.total(), spare: none }
    return match event {
        Event${n}.Added(item) => weigh${n}(item),
        Event${n}.Moved(by) => by * 2,
        Event${n}.Cleared => weigh${used}(earlier),
    }
}
`;

const LANGUAGES = {
  luanext: { name: "LuaNext", extension: "luax", comment: "--", module: luanext },
  typescript: { name: "TypeScript", extension: "ts", comment: "//", module: typescript },
  rask: { name: "Rask", extension: "rk", comment: "//", module: rask },
};

/** @param {Language} language */
export const nameOf = (language) => LANGUAGES[language].name;

/**
 * The modules' imports form a binary tree, with module 0 at its root.
 * @param {Language} language
 * @param {number} modules
 * @param {{ version?: number, edited?: number, edit?: number }} [variant] a new version changes every file, and a new edit one function body of one module
 * @returns {import("../harness/measure.js").Bundle}
 */
export function program(language, modules, { version = 0, edited = 0, edit = 0 } = {}) {
  const { extension, comment, module } = LANGUAGES[language];
  const files = Array.from({ length: modules }, (_, n) => ({
    path: `m${n}.${extension}`,
    content: `${comment} Version ${version}\n${module(n, n >> 1, n === edited ? 1 + edit : 1)}`,
  }));
  return { files };
}
