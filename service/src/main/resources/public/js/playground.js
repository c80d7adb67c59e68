// @ts-check
/** @import { Origin } from "./controls/menus.js" */
/** @import { Info, Sketch } from "./model.js" */
/** @import { Slot } from "./sketch/drafts.js" */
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
import { fromFragment, isShareFragment, toFragment } from "./sketch/share.js";
import { Workbench } from "./workbench.js";

/** Decides which sketch is on the page: that of a link, a draft or an example. */
export class Playground {
  #client = new Client();
  #drafts = new Drafts();
  #loads = new Latest();
  #examples;
  #info;
  #menus;
  /** @type {Workbench | undefined} */
  #workbench;

  /**
   * @param {Example[]} examples
   * @param {Info} info
   */
  constructor(examples, info) {
    this.#examples = examples;
    this.#info = info;
    this.#menus = new Menus(examples, (slot, origin) => {
      leaveLink();
      this.#go(slot, origin);
    });
  }

  async start() {
    addEventListener("hashchange", () => this.#openLink());
    await this.#openLink();
    if (!this.#workbench) this.#go(this.#drafts.last() ?? this.#examples[0]);
  }

  async #openLink() {
    if (!isShareFragment(location.hash)) return;
    try {
      this.#open(await fromFragment(location.hash), "link");
      hideNotice("link");
    } catch (error) {
      showNotice("link", `This link cannot be opened: ${error instanceof Error ? error.message : error}.`);
    }
  }

  /**
   * With no origin, opens the slot's draft, or else its first example.
   *
   * @param {Slot} slot
   * @param {Example | "draft"} [origin]
   */
  #go(slot, origin) {
    const draft = this.#drafts.find(slot);
    if (draft && typeof origin !== "object") return this.#open(draft, "draft");
    const first = this.#examples.find(({ language, view }) => language === slot.language && view === slot.view);
    const example = typeof origin === "object" ? origin : (first ?? this.#examples[0]);
    this.#loads.run({
      ask: () => loadExample(example),
      answered: (sketch) => this.#open(sketch, example),
      failed: ({ message }) => showNotice("loading", `The example could not be loaded. ${message}`),
    });
  }

  /**
   * @param {Sketch} sketch
   * @param {Origin} origin
   */
  #open(sketch, origin) {
    this.#loads.cancel();
    hideNotice("loading");
    this.#workbench?.close();
    const workbench = new Workbench(sketch, this.#client, (edited) => this.#keep(edited));
    this.#workbench = workbench;
    this.#menus.show(sketch, origin, this.#drafts.find(sketch) !== undefined);
    const known = this.#info.languages.find(({ name }) => name === sketch.language)?.options ?? [];
    showOptions(known, sketch.options, (options) => workbench.setOptions(options));
    byId("share", HTMLElement).onclick = () => share(workbench.sketch);
    byId("curl", HTMLElement).onclick = () => {
      const command = curlCommand(requestFor(workbench.sketch), this.#client.token !== "");
      offerCopy("The request, for curl", command, "It is quoted for a POSIX shell.");
    };
  }

  /** @param {Sketch} sketch */
  #keep(sketch) {
    this.#loads.cancel();
    this.#drafts.save(sketch);
    this.#menus.show(sketch, "draft", true);
    hideNotice("loading");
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
