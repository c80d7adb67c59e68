// @ts-check
/** @import { Slot } from "../sketch/drafts.js" */
/** @import { Example } from "../sketch/examples.js" */
import { byId, element } from "../dom.js";
import { toLanguage } from "../sketch/sketch.js";

/** @typedef {Example | "draft" | "link"} Origin where the sketch on the page came from */

const languages = byId("language", HTMLSelectElement);
const menu = byId("examples", HTMLSelectElement);
const views = [...byId("views", HTMLElement).querySelectorAll("button")];

/** The choice of view, language and example. */
export class Menus {
  #examples;
  #go;

  /**
   * @param {Example[]} examples
   * @param {(slot: Slot, origin?: Example | "draft") => void} go
   */
  constructor(examples, go) {
    this.#examples = examples;
    this.#go = go;
  }

  /**
   * @param {Slot} slot
   * @param {Origin} origin
   * @param {boolean} hasDraft
   */
  show(slot, origin, hasDraft) {
    const offered = this.#examples.filter(({ language }) => language === slot.language);
    for (const tab of views) {
      tab.ariaCurrent = String(tab.value === slot.view);
      const view = /** @type {Slot["view"]} */ (tab.value);
      tab.onclick = view === slot.view ? null : () => this.#go({ language: toLanguage(languages.value), view });
    }
    languages.value = slot.language;
    languages.onchange = () => this.#go({ language: toLanguage(languages.value), view: slot.view });
    const groups = views.map((tab) => {
      const entries = offered
        .filter(({ view }) => view === tab.value)
        .map(({ title, name }) => new Option(title, name));
      return element("optgroup", { label: tab.textContent }, ...entries);
    });
    menu.replaceChildren(
      ...(origin === "link" ? [element("option", { value: "link", disabled: true }, "Shared link")] : []),
      ...(hasDraft ? [new Option("Your draft", "draft")] : []),
      ...groups,
    );
    menu.value = typeof origin === "string" ? origin : origin.name;
    menu.onchange = () => {
      const example = offered.find(({ name }) => name === menu.value);
      this.#go(example ?? slot, example ?? "draft");
    };
  }
}
