// @ts-check
/** @import { Ask, LanguageName, Results } from "../model.js" */
import { hoverTooltip } from "@codemirror/view";
import { element } from "../dom.js";
import { highlighted } from "./highlighting.js";
import { positionOf, spanOf } from "./positions.js";

/**
 * @param {Ask} ask
 * @param {LanguageName} language
 */
export function hover(ask, language) {
  return hoverTooltip(
    async ({ state }, offset) => {
      if (!state.wordAt(offset)) return null;
      // If the service is away, the check of the text says so.
      const found = await ask("hover", positionOf(state.doc, offset)).catch(() => null);
      if (!found) return null;
      const { from, to } = spanOf(state.doc, found.range);
      return { pos: from, end: to, above: true, create: () => ({ dom: describing(found, language) }) };
    },
    { hideOnChange: true },
  );
}

/**
 * @param {Omit<Results["hover"], "range">} described
 * @param {LanguageName} language
 */
export function describing({ type, documentation, deprecated }, language) {
  return element(
    "div",
    { className: "hover-type" },
    deprecated && element("strong", {}, "deprecated "),
    highlighted(type, language, "type"),
    documentation !== "" && element("p", { className: "documentation" }, documentation),
  );
}
