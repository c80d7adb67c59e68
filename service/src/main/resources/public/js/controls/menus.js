// @ts-check
/** @import { Draft, Slot } from "../sketch/drafts.js" */
/** @import { Example } from "../sketch/examples.js" */
import { byId, element } from "../dom.js";
import { LANGUAGES, toLanguage } from "../sketch/languages.js";

/** @typedef {Example | Draft | "link"} Origin where the sketch on the page came from */

const TITLE_LENGTH = 32;
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });

const languages = byId("language", HTMLSelectElement);
const menu = byId("examples", HTMLSelectElement);
const views = [...byId("views", HTMLElement).querySelectorAll("button")];

/** The choice of view, language and example. */
export class Menus {
  #examples;
  #go;

  /**
   * @param {Example[]} examples
   * @param {(slot: Slot, origin?: Example | Draft) => void} go
   */
  constructor(examples, go) {
    this.#examples = examples;
    this.#go = go;
  }

  /**
   * @param {Slot} slot
   * @param {Origin} origin
   * @param {Draft[]} drafts those of the slot, the newest first
   */
  show(slot, origin, drafts) {
    const offered = this.#examples.filter(({ language }) => language === slot.language);
    for (const tab of views) {
      tab.ariaCurrent = String(tab.value === slot.view);
      const view = /** @type {Slot["view"]} */ (tab.value);
      tab.onclick = view === slot.view ? null : () => this.#go(this.#nearest(slot.language, view));
    }
    for (const option of languages.options) {
      option.disabled = option.value !== slot.language && !this.#has(toLanguage(option.value), slot.view);
    }
    languages.value = slot.language;
    languages.onchange = () => this.#go({ language: toLanguage(languages.value), view: slot.view });
    const groups = views.flatMap((tab) => {
      const entries = offered
        .filter(({ view }) => view === tab.value)
        .map(({ title, name }) => new Option(title, name));
      return entries.length > 0 ? element("optgroup", { label: tab.textContent }, ...entries) : [];
    });
    const earlier = drafts.slice(1).map((draft) => new Option(titleOf(draft), entryOf(draft)));
    menu.replaceChildren(
      ...(origin === "link" ? [element("option", { value: "link", disabled: true }, "Shared link")] : []),
      ...drafts.slice(0, 1).map((draft) => new Option("Your draft", entryOf(draft))),
      ...groups,
      ...(earlier.length > 0 ? [element("optgroup", { label: "Earlier drafts" }, ...earlier)] : []),
    );
    menu.value = entryOf(origin);
    menu.onchange = () => {
      const chosen = [...offered, ...drafts].find((each) => entryOf(each) === menu.value);
      this.#go(slot, chosen);
    };
  }

  /**
   * @param {Slot["language"]} language
   * @param {Slot["view"]} view
   */
  #has(language, view) {
    return this.#examples.some((example) => example.language === language && example.view === view);
  }

  /**
   * @param {Slot["language"]} language
   * @param {Slot["view"]} view
   */
  #nearest(language, view) {
    return { language: this.#has(language, view) ? language : LANGUAGES[language].family, view };
  }
}

/** @param {Origin} origin */
function entryOf(origin) {
  if (origin === "link") return origin;
  return "sketch" in origin ? `draft ${origin.id}` : origin.name;
}

/** @param {Draft} draft */
function titleOf({ sketch, savedAt }) {
  const text =
    sketch.view === "types" ? sketch.source : (sketch.view === "check" ? sketch.files : sketch.after)[0].content;
  const start = text.trim().slice(0, TITLE_LENGTH).split("\n")[0] || "(empty)";
  return savedAt ? `${start} · ${TIME.format(savedAt)}` : start;
}
