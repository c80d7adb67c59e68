// @ts-check
/** @import { Explained, LanguageName, Reason } from "../model.js" */
import { element } from "../dom.js";
import { highlighted } from "../editor/highlighting.js";
import { sentence } from "./words.js";

/**
 * The reasons as a path from the outermost types down to the mismatch, with the witness beside it.
 *
 * @param {Explained} explained
 * @param {LanguageName} language
 */
export function explanation({ reasons, witness }, language) {
  const steps = reasons.map((reason) => step(reason, language));
  return element(
    "div",
    { className: "explanation" },
    steps.length > 0 && element("ol", { className: "path", ariaLabel: "The path to the mismatch" }, ...steps),
    witness !== undefined &&
      element(
        "figure",
        { className: "witness" },
        element("figcaption", {}, "A value that does not fit"),
        highlighted(witness, language, "value"),
      ),
  );
}

/**
 * @param {Reason} reason
 * @param {LanguageName} language
 */
function step({ at, source, target, message }, language) {
  const types = element(
    "div",
    { className: "types" },
    highlighted(source, language, "type"),
    element("span", { className: "arrow", role: "img", ariaLabel: "does not fit" }, " → "),
    highlighted(target, language, "type"),
  );
  return element("li", {}, at && element("code", { className: "at" }, at), source !== "" && types, sentence(message));
}
