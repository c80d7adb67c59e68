// @ts-check
/** @import { VersionSettings } from "../model.js" */
/** @import { Page } from "./view.js" */
import { element } from "../dom.js";
import { LANGUAGES } from "../sketch/languages.js";
import { versionSettings } from "../sketch/sketch.js";

/** @typedef {[name: keyof VersionSettings, label: string, example: string, meaning: string]} Field */

/** @type {Field[]} */
const RULES = [
  ["ignore", "Ignore", "VERSION", "Exports that are not compared"],
  ["skipTags", "Skip tags", "internal, beta", "Whatever has one of these tags in its comment is not compared"],
  ["sealed", "Sealed", "Result", "Types that consumers only receive, and never write out"],
];

/** @type {Field[]} */
const PACKAGES = [
  ["beforePackage", "Before, from npm", "name@1.0.0", "A published version, in place of the files"],
  ["afterPackage", "After, from npm", "name@2.0.0", "A published version, in place of the files"],
];

/** The fields above the two versions. Each counts once it is left or confirmed, so that half a name fetches nothing. */
export class Settings {
  #inputs;

  /**
   * @param {Page} page
   * @param {VersionSettings} initial
   * @param {() => void} changed
   */
  constructor(page, initial, changed) {
    const mayFetch = page.hasRegistry && LANGUAGES[page.language].family === "typescript";
    const fields = [...PACKAGES.filter(([name]) => mayFetch || initial[name]), ...RULES];
    this.value = versionSettings({ ...initial });
    this.#inputs = fields.map(([name, , example]) => {
      const value = [initial[name] ?? []].flat().join(", ");
      return element("input", { name, value, placeholder: example, spellcheck: false, autocapitalize: "off" });
    });
    const labels = fields.map(([name, label, , title], index) =>
      element("label", { title, className: name.endsWith("Package") ? "package" : "" }, label, this.#inputs[index]),
    );
    this.element = element("div", { className: "settings" }, ...labels);
    this.element.onchange = () => {
      this.value = versionSettings(Object.fromEntries(this.#inputs.map(entryOf)));
      changed();
    };
  }
}

/** @param {HTMLInputElement} input */
function entryOf({ name, value }) {
  if (name.endsWith("Package")) return [name, value.trim()];
  return [
    name,
    value
      .split(/[\s,]+/)
      .map((word) => word.replace(/^@/, ""))
      .filter(Boolean),
  ];
}
