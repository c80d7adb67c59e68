// @ts-check
/** @import { File } from "../model.js" */
/** @import { Mark } from "./editor.js" */
/** @import { Page } from "../views/view.js" */
import { hideNotice, showNotice } from "../controls/notice.js";
import { button, element } from "../dom.js";
import { LANGUAGES } from "../sketch/languages.js";
import { MAX_FILES, normalPath } from "../sketch/sketch.js";
import { Editor } from "./editor.js";

/** A file, with the button that brings it to the front. */
class Tab {
  #name = element("span");
  #count = element("span", { className: "count" });
  #remark = element("span", { className: "remark" });

  /**
   * @param {Tabs} tabs
   * @param {Page} page
   * @param {File} file
   * @param {string} label
   */
  constructor(tabs, page, { path, content }, label) {
    this.button = button("tab", () => tabs.show(this), this.#name, this.#remark, this.#count);
    this.editor = new Editor(page, {
      text: content,
      label,
      assistant: {
        ask: (kind, position, signal) => page.query(tabs.files, { kind, path: this.path, ...position }, signal),
        open: (place) => {
          const tab = tabs.find(place.path);
          tab?.reveal();
          tab?.editor.select(place.range);
          return tab !== undefined;
        },
      },
    });
    this.path = path;
    this.reveal = () => tabs.show(this);
  }

  get path() {
    return this.#name.textContent;
  }

  set path(path) {
    this.#name.textContent = path;
    this.editor.highlightAs(path);
  }

  get label() {
    return this.path;
  }

  /** @param {string} remark what the file is to the service, unless it is source like any other */
  set remark(remark) {
    this.#remark.textContent = remark;
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    this.editor.mark(marks);
    this.#count.textContent = String(marks.filter(({ severity }) => severity === "error").length || "");
  }
}

/** A bundle of files, one of them in front. */
export class Tabs {
  /** @type {Tab[]} */
  all = [];
  #page;
  #label;
  #front;
  #strip = element("div", { className: "tabs" });
  #sizes = new ResizeObserver(() => this.#scrollToFront());
  #add = button("quiet", () => this.#addNew(), "New file");
  #delete = button("quiet", () => this.#deleteFront(), "Delete");
  /** @type {HTMLButtonElement | undefined} */
  #makeEntry;

  /**
   * @param {Page} page
   * @param {File[]} files
   * @param {string} [title] that of a library's version, whose first file is its entry
   */
  constructor(page, files, title) {
    this.#page = page;
    this.#label = title ?? "Source";
    const rename = button("quiet", () => this.#renameFront(), "Rename");
    if (title) this.#makeEntry = button("quiet", () => this.#moveFrontFirst(), "Make entry");
    const actions = element("div", { className: "actions" }, this.#makeEntry, this.#add, rename, this.#delete);
    const bar = element("header", {}, title && element("h2", {}, title), this.#strip, actions);
    this.element = element("div", { className: "pane", role: "group", ariaLabel: this.#label }, bar);
    this.#strip.ondblclick = ({ target }) => target instanceof HTMLInputElement || this.#renameFront();
    for (const file of files) this.#append(file);
    this.#front = this.all[0];
    this.show(this.#front);
    this.#sizes.observe(this.#strip);
  }

  /** @returns {File[]} */
  get files() {
    return this.all.map(({ path, editor }) => ({ path, content: editor.text }));
  }

  /** @param {string} path */
  find(path) {
    return this.all.find((tab) => tab.path === path);
  }

  /** @param {Tab} front */
  show(front) {
    this.#front = front;
    for (const tab of this.all) {
      tab.button.ariaCurrent = String(tab === front);
      tab.editor.element.hidden = tab !== front;
      if (this.#makeEntry) tab.remark = tab === this.all[0] ? "entry" : "";
    }
    if (this.#makeEntry) this.#makeEntry.hidden = front === this.all[0];
    this.#add.disabled = this.all.length >= MAX_FILES;
    this.#delete.disabled = this.all.length === 1;
    this.#scrollToFront();
  }

  /** Moves the strip alone, where `scrollIntoView` would move the page too. */
  #scrollToFront() {
    if (!this.#front.button.isConnected) return;
    const strip = this.#strip.getBoundingClientRect();
    const { left, right } = this.#front.button.getBoundingClientRect();
    this.#strip.scrollLeft += Math.min(Math.max(0, Math.ceil(right - strip.right)), Math.floor(left - strip.left));
  }

  #moveFrontFirst() {
    const tab = this.#front;
    this.all = [tab, ...this.all.filter((other) => other !== tab)];
    this.#strip.prepend(tab.button);
    this.show(tab);
    tab.button.focus();
    this.#page.edited();
  }

  /** @param {File} file */
  #append(file) {
    const tab = new Tab(this, this.#page, file, this.#label);
    this.all.push(tab);
    this.#strip.append(tab.button);
    // A count or a remark widens a tab, and may push the front one out of sight.
    this.#sizes.observe(tab.button);
    this.element.append(tab.editor.element);
    return tab;
  }

  #addNew() {
    const extension = LANGUAGES[this.#page.language].extensions[0];
    let number = this.all.length + 1;
    while (this.find(`file${number}${extension}`)) number++;
    this.show(this.#append({ path: `file${number}${extension}`, content: "" }));
    this.#page.edited();
    this.#renameFront();
  }

  #deleteFront() {
    const tab = this.#front;
    if (tab.editor.text.trim() && !confirm(`Delete ${tab.path} and its text?`)) return;
    const index = this.all.indexOf(tab);
    this.all.splice(index, 1);
    tab.button.remove();
    tab.editor.destroy();
    this.show(this.all[Math.max(0, index - 1)]);
    this.#front.button.focus();
    this.#page.edited();
  }

  #renameFront() {
    const tab = this.#front;
    const input = element("input", {
      value: tab.path,
      ariaLabel: "File name",
      spellcheck: false,
      autocapitalize: "off",
    });
    const typed = () => normalPath(input.value.trim());
    input.oninput = () => input.setCustomValidity(this.#objection(typed(), tab));
    input.onkeydown = (event) => {
      if (event.key === "Escape") input.value = tab.path;
      else if (event.key !== "Enter" || !input.reportValidity()) return;
      event.preventDefault();
      tab.editor.focus();
    };
    input.onblur = () => {
      input.onblur = null;
      input.replaceWith(tab.button);
      const objection = this.#objection(typed(), tab);
      if (objection) return showNotice("input", `${tab.path} was not renamed. ${objection}`);
      hideNotice("input");
      if (typed() === tab.path) return;
      tab.path = typed();
      this.#scrollToFront();
      this.#page.edited();
    };
    tab.button.replaceWith(input);
    input.focus();
    input.setSelectionRange(0, tab.path.search(/\.[^/]*$|$/));
  }

  /**
   * @param {string} path
   * @param {Tab} tab
   */
  #objection(path, tab) {
    if (!path) return "A file needs a name.";
    return (this.find(path) ?? tab) === tab ? "" : "Another file has this name.";
  }
}
