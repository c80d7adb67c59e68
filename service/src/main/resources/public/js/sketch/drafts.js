// @ts-check
// Drafts are a stored format, which docs/playground.md defines. Those of earlier releases must keep opening.
/** @import { Sketch } from "../model.js" */
import { toSketch } from "./sketch.js";

/**
 * @typedef {Pick<Sketch, "language" | "view">} Slot
 *
 * A sketch and all of its later edits have one id.
 * @typedef {object} Draft
 * @property {string} id
 * @property {number} savedAt 0 if that is not known
 * @property {Sketch} sketch
 */

const LAST = "tenon.last-draft";
const MOST_EARLIER = 20;

/** Keeps what was edited, by language and view, across visits where the browser allows that. */
export class Drafts {
  /** @type {Map<string, Draft[]>} the lists that storage refused, which last as long as the page */
  #unsaved = new Map();

  /**
   * Saves an edit as the newest draft of its slot. It replaces only the draft that it continues, and that only if no
   * other tab has changed it since.
   *
   * @param {Sketch} sketch
   * @param {Draft} [continued]
   */
  save(sketch, continued) {
    const all = this.list(sketch);
    const replaced = all.find(({ id, savedAt }) => id === continued?.id && savedAt === continued.savedAt);
    const id = replaced?.id ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
    const draft = { id, savedAt: Math.max(Date.now(), (replaced?.savedAt ?? 0) + 1), sketch };
    const earlier = all.filter((other) => other !== replaced).slice(0, MOST_EARLIER);
    try {
      // In this order, so that a refusal cannot lose the draft that stood first.
      if (replaced !== all[0] || this.#unsaved.has(keyOf(sketch))) {
        localStorage.setItem(earlierKeyOf(sketch), JSON.stringify(earlier.map(flattened)));
      }
      localStorage.setItem(keyOf(sketch), JSON.stringify(flattened(draft)));
      localStorage.setItem(LAST, keyOf(sketch));
      this.#unsaved.delete(keyOf(sketch));
      return { draft, isStored: true };
    } catch {
      this.#unsaved.set(keyOf(sketch), [draft, ...earlier]);
      return { draft, isStored: false };
    }
  }

  /**
   * The newest first.
   *
   * @param {Slot} slot
   * @returns {Draft[]}
   */
  list(slot) {
    const known = [...(this.#unsaved.get(keyOf(slot)) ?? []), ...stored(keyOf(slot)), ...stored(earlierKeyOf(slot))];
    return known
      .toSorted((one, other) => other.savedAt - one.savedAt)
      .filter((draft, index, all) => all.findIndex(({ id }) => id === draft.id) === index);
  }

  /** @returns {Draft | undefined} */
  last() {
    return stored(item(LAST) ?? "")[0];
  }
}

/** @param {Slot} slot */
function keyOf({ language, view }) {
  return `tenon.draft.${language}.${view}`;
}

/** @param {Slot} slot */
function earlierKeyOf({ language, view }) {
  return `tenon.earlier-drafts.${language}.${view}`;
}

/** @param {Draft} draft */
function flattened({ id, savedAt, sketch }) {
  return { ...sketch, id, savedAt };
}

/** @param {string} key */
function item(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key of one draft, or of a list
 * @returns {Draft[]}
 */
function stored(key) {
  try {
    return [JSON.parse(item(key) ?? "[]")]
      .flat()
      .map((each) => ({ id: String(each.id ?? ""), savedAt: Number(each.savedAt) || 0, sketch: toSketch(each) }));
  } catch {
    return [];
  }
}
