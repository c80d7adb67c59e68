// @ts-check
/** @import { StringStream } from "@codemirror/language" */

/** @param {string} text */
export function words(text) {
  return new Set(text.split(/\s+/));
}

/**
 * Guesses what the name that was just read stands for.
 *
 * @param {StringStream} stream
 */
export function styleOfName(stream) {
  if (/^[A-Z]/.test(stream.current())) return "typeName";
  return stream.peek() === "(" ? "variableName.function" : null;
}
