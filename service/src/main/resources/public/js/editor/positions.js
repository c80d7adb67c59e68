// @ts-check
// Between CodeMirror's offsets and the service's lines and columns.
/** @import { Text } from "@codemirror/state" */
/** @import { Position, Range } from "../model.js" */

/**
 * @param {Text} doc
 * @param {number} offset
 */
export function positionOf(doc, offset) {
  const { number, from } = doc.lineAt(offset);
  return { line: number, column: offset - from + 1 };
}

/**
 * @param {Text} doc
 * @param {Range} range
 */
export function spanOf(doc, { start, end }) {
  return { from: offsetOf(doc, start), to: offsetOf(doc, end) };
}

/**
 * @param {Text} doc
 * @param {Position} position
 */
function offsetOf(doc, { line, column }) {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  return Math.min(from + column - 1, to);
}
