// @ts-check
/** @import { Explained, LanguageName, Reason } from "../model.js" */
import { element } from "../dom.js";
import { highlighted } from "../editor/highlighting.js";
import { sentence } from "./words.js";

const WITNESS_COLUMNS = 24;
const STRING_OR_PUNCTUATION = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\{ | \}|, |[()[\]]/g;

/**
 * The reasons as a path from the outermost types down to the mismatch, with the witness beside it.
 *
 * @param {Explained} explained
 * @param {LanguageName} language
 */
export function explanation({ reasons, witness }, language) {
  const steps = reasons.map((reason, index) => step(reason, reasons[index - 1], language));
  return element(
    "div",
    { className: "explanation" },
    steps.length > 0 && element("ol", { className: "path", ariaLabel: "The path to the mismatch" }, ...steps),
    witness !== undefined &&
      element(
        "figure",
        { className: "witness" },
        element("figcaption", {}, "A value that does not fit"),
        highlighted(unfolded(witness), language, "value"),
      ),
  );
}

/**
 * @param {Reason} reason
 * @param {Reason | undefined} outer
 * @param {LanguageName} language
 */
function step(reason, outer, language) {
  const { at, message } = reason;
  const text = sentence({ message, reasons: [reason] }, language);
  return element("li", {}, at !== "" && at !== outer?.at && element("code", { className: "at" }, at), text);
}

/**
 * Gives each field of a long value a line of its own.
 *
 * @param {string} value
 */
function unfolded(value) {
  if (value.length <= WITNESS_COLUMNS) return value;
  /** @type {string[]} */
  const open = [];
  const newLine = () => `\n${"  ".repeat(open.filter((bracket) => bracket === "{ ").length)}`;
  return value.replace(STRING_OR_PUNCTUATION, (token) => {
    if (["{ ", "(", "["].includes(token)) open.push(token);
    if ([" }", ")", "]"].includes(token)) open.pop();
    if (token === " }") return `${newLine()}}`;
    return (token === "{ " || token === ", ") && open.at(-1) === "{ " ? token.trim() + newLine() : token;
  });
}
