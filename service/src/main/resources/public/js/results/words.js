// @ts-check
/** @import { Child } from "../dom.js" */
/** @import { LanguageName, Reason } from "../model.js" */
import { element } from "../dom.js";
import { highlighted } from "../editor/highlighting.js";

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string[]} choices */
export function either(choices) {
  return new Intl.ListFormat("en", { type: "disjunction" }).format(choices);
}

/**
 * A message, in which the types that its reasons name are set as code. The rest stays as the service wrote it, since a
 * quote in a message may be part of a type.
 *
 * @param {{ message: string, reasons: Reason[] }} said
 * @param {LanguageName} language
 */
export function sentence({ message, reasons }, language) {
  const types = new Set(reasons.flatMap(({ source, target }) => [source, target]).filter(Boolean));
  /** @type {Child[]} */
  let parts = [message];
  for (const type of [...types].sort((one, other) => other.length - one.length)) {
    parts = parts.flatMap(
      /** @returns {Child | Child[]} */ (part) =>
        typeof part === "string"
          ? part.split(`'${type}'`).flatMap((text, index) => [index > 0 && highlighted(type, language, "type"), text])
          : part,
    );
  }
  return element("p", { className: "message" }, ...parts);
}
