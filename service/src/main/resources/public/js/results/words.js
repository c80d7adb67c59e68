// @ts-check
import { element, withCode } from "../dom.js";

/** A name or a type in quotes, which an apostrophe inside a word neither opens nor closes. */
const QUOTED = /(?<!\w)'(.{1,400}?)'(?![\w'])/;

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} message */
export function quoting(message) {
  return withCode(message, QUOTED);
}

/** @param {string} message */
export function sentence(message) {
  return element("p", { className: "message" }, ...quoting(message));
}
