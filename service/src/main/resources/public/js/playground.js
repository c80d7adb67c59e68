// @ts-check
/** @import { Origin } from "./controls/menus.js" */
/** @import { Info, Sketch } from "./model.js" */
/** @import { Draft, Slot } from "./sketch/drafts.js" */
/** @import { Example } from "./sketch/examples.js" */
import { offerCopy } from "./controls/copy.js";
import { Menus } from "./controls/menus.js";
import { hideNotice, showNotice } from "./controls/notice.js";
import { showOptions } from "./controls/options.js";
import { byId } from "./dom.js";
import { Client } from "./service/client.js";
import { curlCommand } from "./service/curl.js";
import { Latest } from "./service/latest.js";
import { requestFor } from "./service/requests.js";
import { Drafts } from "./sketch/drafts.js";
import { loadExample } from "./sketch/examples.js";
import { LANGUAGES } from "./sketch/languages.js";
import { fromFragment, isShareFragment, toFragment } from "./sketch/share.js";
import { Workbench } from "./workbench.js";

const CATCH_UP_MILLIS = 400;

/** Decides which sketch is on the page: that of a link, a draft or an example. */
export class Playground {
  #client = new Client();
  #drafts = new Drafts();
  #loads = new Latest();
  #catchUps = new Latest();
  #examples;
  #info;
  #menus;
  /** @type {Workbench | undefined} */
  #workbench;
  /** @type {Origin} */
  #origin = "link";

  /**
   * @param {Example[]} examples
   * @param {Info} info
   */
  constructor(examples, info) {
    this.#examples = examples.filter(({ needsRegistry }) => info.packages || !needsRegistry);
    this.#info = info;
    this.#menus = new Menus(this.#examples, (slot, origin) => {
      leaveLink();
      this.#go(slot, origin);
    });
  }

  async start() {
    addEventListener("hashchange", () => (isShareFragment(location.hash) ? this.#openLink() : this.#resume()));
    addEventListener("storage", () => this.#catchUp());
    addEventListener("pageshow", () => this.#catchUp());
    document.addEventListener("visibilitychange", () => this.#catchUp());
    if (isShareFragment(location.hash)) await this.#openLink();
    if (!this.#workbench) this.#resume();
  }

  async #openLink() {
    try {
      this.#open(await fromFragment(location.hash), "link");
      hideNotice("link");
    } catch (error) {
      showNotice("link", `This link cannot be opened: ${error instanceof Error ? error.message : error}.`);
    }
  }

  /** An address that holds no sketch stands for the latest work. */
  #resume() {
    this.#go(this.#drafts.last()?.sketch ?? this.#examples[0]);
  }

  /** Takes over what another tab has made of the draft that this one shows. */
  #catchUp() {
    this.#catchUps.run({
      delayMillis: CATCH_UP_MILLIS,
      ask: async () => this.#draft,
      answered: (shown) => {
        if (!shown || document.hidden) return;
        const newer = this.#drafts.list(shown.sketch).find(({ id }) => id === shown.id);
        if (newer && newer.savedAt > shown.savedAt) this.#open(newer.sketch, newer);
      },
    });
  }

  get #draft() {
    return typeof this.#origin === "object" && "sketch" in this.#origin ? this.#origin : undefined;
  }

  /**
   * With no origin, opens the slot's newest draft, or else its first example.
   *
   * @param {Slot} slot
   * @param {Example | Draft} [chosen]
   */
  #go(slot, chosen) {
    const first = this.#examples.find(({ language, view }) => language === slot.language && view === slot.view);
    const origin = chosen ?? this.#drafts.list(slot).at(0) ?? first ?? this.#examples[0];
    if ("sketch" in origin) {
      const draft = this.#drafts.list(slot).find(({ id }) => id === origin.id) ?? origin;
      return this.#open(draft.sketch, draft);
    }
    /** @param {string} text */
    const stay = (text) => {
      this.#showMenus();
      showNotice("loading", text);
    };
    this.#loads.run({
      ask: () => loadExample(origin),
      answered: (sketch) => this.#open(sketch, origin),
      slow: () => stay("The example is still loading."),
      failed: ({ message }) => stay(`The example could not be loaded. ${message}`),
    });
  }

  /**
   * @param {Sketch} sketch
   * @param {Origin} origin
   */
  #open(sketch, origin) {
    this.#loads.cancel();
    for (const topic of /** @type {const} */ (["loading", "storage", "input"])) hideNotice(topic);
    this.#workbench?.close();
    const workbench = new Workbench(sketch, this.#client, this.#info.packages, (edited) => this.#keep(edited));
    this.#workbench = workbench;
    this.#origin = origin;
    this.#showMenus();
    const known = this.#info.languages.find(({ name }) => name === LANGUAGES[sketch.language].family)?.options ?? [];
    showOptions(known, sketch.options, (options) => workbench.setOptions(options));
    byId("share", HTMLElement).onclick = () => share(workbench.sketch);
    byId("curl", HTMLElement).onclick = () => {
      const { needsToken } = this.#client;
      const note = needsToken ? " Set TENON_TOKEN to your token first: the command does not hold it." : "";
      const command = curlCommand(requestFor(workbench.sketch), needsToken);
      offerCopy("The request, for curl", command, `It is quoted for a POSIX shell.${note}`);
    };
  }

  #showMenus() {
    const sketch = this.#workbench?.sketch;
    if (sketch) this.#menus.show(sketch, this.#origin, this.#drafts.list(sketch));
  }

  /** @param {Sketch} sketch */
  #keep(sketch) {
    this.#loads.cancel();
    const { draft, isStored } = this.#drafts.save(sketch, this.#draft);
    this.#origin = draft;
    this.#showMenus();
    hideNotice("loading");
    if (isStored) hideNotice("storage");
    else
      showNotice("storage", "This draft is not saved: the browser's storage is full or off. Share keeps it in a link.");
    leaveLink();
  }
}

/** @param {Sketch} sketch */
async function share(sketch) {
  history.replaceState(null, "", await toFragment(sketch));
  await offerCopy("A link to this page", location.href, "The link holds all of the text: the service stores nothing.");
}

/** Once the page differs from its link, a reload must bring back the draft instead. */
function leaveLink() {
  hideNotice("link");
  if (location.hash) history.pushState(null, "", location.pathname + location.search);
}
