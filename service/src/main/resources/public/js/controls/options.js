// @ts-check
/** @import { OptionInfo, Options } from "../model.js" */
import { button, byId, element, withCode } from "../dom.js";
import { hideNotice, showNotice } from "./notice.js";

const panel = byId("options", HTMLElement);
const opener = byId("show-options", HTMLButtonElement);

/**
 * Fills the panel with a control for each option. One that is left at its default stays out of the options.
 *
 * @param {OptionInfo[]} known
 * @param {Options} initial
 * @param {(options: Options) => void} changed
 */
export function showOptions(known, initial, changed) {
  let options = initial;
  const rows = known.map((option) => {
    /** @param {unknown} value */
    const set = (value) => {
      const { [option.name]: _old, ...others } = options;
      options = value === undefined ? others : { ...others, [option.name]: value };
      showCount(options);
      showDefaults(known, options);
      changed(options);
    };
    const control =
      option.type === "boolean" || (option.type === "string" && option.choices.length > 0) ? menu : textField;
    const description = element("small", {}, ...withCode(option.description, /`([^`]+)`/));
    return element(
      "label",
      {},
      element("code", {}, option.name),
      control(option, initial[option.name], set),
      description,
    );
  });
  const reset = () => {
    hideNotice("input");
    changed({});
    showOptions(known, {}, changed);
    panel.hidePopover();
  };
  panel.replaceChildren(
    ...rows,
    button("", () => panel.hidePopover(), "Done"),
    button("", reset, "Reset all"),
  );
  showCount(initial);
  showDefaults(known, initial);
}

/**
 * @param {OptionInfo[]} known
 * @param {Options} options
 */
function showDefaults(known, options) {
  for (const select of panel.querySelectorAll("select")) {
    const option = known.find(({ name }) => name === select.name);
    const standard = options[option?.follows ?? ""] ?? option?.default;
    select.options[0].text = standard == null ? "default" : `default (${standard})`;
  }
}

/** @param {Options} options */
function showCount(options) {
  const { length } = Object.keys(options);
  opener.textContent = length > 0 ? `Options (${length})` : "Options";
}

/**
 * @param {OptionInfo} option
 * @param {unknown} value
 * @param {(value: unknown) => void} set
 */
function menu(option, value, set) {
  const values = [undefined, ...(option.type === "boolean" ? [true, false] : option.choices)];
  const entries = values.map((each) => element("option", { selected: each === value }, String(each ?? "")));
  const select = element("select", { name: option.name }, ...entries);
  select.onchange = () => set(values[select.selectedIndex]);
  return select;
}

/**
 * A list is written with commas, and an object as JSON.
 *
 * @param {OptionInfo} option
 * @param {unknown} value
 * @param {(value: unknown) => void} set
 */
function textField({ name, type, default: standard }, value, set) {
  /** @param {unknown} shown */
  const print = (shown) => (shown == null ? "" : type === "object" ? JSON.stringify(shown) : [shown].flat().join(", "));
  /** @param {string} text */
  const parse = (text) =>
    type === "object" ? JSON.parse(text) : type === "array" ? text.split(/[\s,]+/).filter(Boolean) : text;
  const input = element("input", { name, value: print(value), placeholder: print(standard), spellcheck: false });
  input.onchange = () => {
    try {
      set(input.value.trim() ? parse(input.value.trim()) : undefined);
      input.setCustomValidity("");
      hideNotice("input");
    } catch {
      input.setCustomValidity("This is not valid JSON.");
      // The field's own complaint goes unseen when the panel has just closed.
      showNotice("input", `The option ${name} was not changed: its text is not valid JSON.`);
    }
    input.reportValidity();
  };
  return input;
}
