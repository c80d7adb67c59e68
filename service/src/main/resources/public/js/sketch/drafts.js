// @ts-check
/** @import { Sketch } from "../model.js" */
import { toSketch } from "./sketch.js";

/** @typedef {Pick<Sketch, "language" | "view">} Slot */

const LAST = "tenon.last-draft";

/** Keeps the last edited sketch of each language and view, across visits where the browser allows that. */
export class Drafts {
  /** @type {Map<string, Sketch>} */
  #ofThisVisit = new Map();

  /** @param {Sketch} sketch */
  save(sketch) {
    const key = keyOf(sketch);
    this.#ofThisVisit.set(key, sketch);
    try {
      localStorage.setItem(key, JSON.stringify(sketch));
      localStorage.setItem(LAST, key);
    } catch {
      // Storage is full or forbidden, so the draft lasts as long as the page.
    }
  }

  /** @param {Slot} slot */
  find(slot) {
    return this.#ofThisVisit.get(keyOf(slot)) ?? stored(() => keyOf(slot));
  }

  last() {
    return stored(() => localStorage.getItem(LAST) ?? "");
  }
}

/** @param {Slot} slot */
function keyOf({ language, view }) {
  return `tenon.draft.${language}.${view}`;
}

/** @param {() => string} key */
function stored(key) {
  try {
    return toSketch(JSON.parse(localStorage.getItem(key()) ?? ""));
  } catch {
    return undefined;
  }
}
