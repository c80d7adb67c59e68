// @ts-check
/** @import { Answer, Options, Sketch } from "./model.js" */
/** @import { Client } from "./service/client.js" */
/** @import { Page, Verdict, View } from "./views/view.js" */
import { hideNotice, showFailure, showNotice } from "./controls/notice.js";
import { button, byId } from "./dom.js";
import { highlighted } from "./editor/highlighting.js";
import { Report } from "./results/report.js";
import { Latest } from "./service/latest.js";
import { queryRequest, requestFor } from "./service/requests.js";
import { checkView } from "./views/check.js";
import { typesView } from "./views/types.js";
import { versionsView } from "./views/versions.js";

const TYPING_PAUSE_MILLIS = 250;
/** How long a verdict may stand for text that has changed since. */
const VERDICT_GRACE_MILLIS = 600;

const answerPane = byId("answer", HTMLElement);
const results = byId("results", HTMLElement);
const cursorType = byId("cursor-type", HTMLElement);

/** One sketch in its editors, with the answer kept up to date. */
export class Workbench {
  #checks = new Latest();
  #cursorQueries = new Latest();
  #client;
  #settings;
  #view;
  #onEdit;
  #closed = new AbortController();
  /** @type {number | undefined} */
  #graceTimer;
  /** The names of the texts that the cards lead to. */
  #reportedOn = "";

  /**
   * @param {Sketch} sketch
   * @param {Client} client
   * @param {boolean} hasRegistry
   * @param {(sketch: Sketch) => void} onEdit
   */
  constructor(sketch, client, hasRegistry, onEdit) {
    this.#client = client;
    this.#settings = { language: sketch.language, options: sketch.options };
    this.#onEdit = onEdit;
    this.#view = viewOf(sketch, this.#page(hasRegistry));
    byId("inputs", HTMLElement).replaceChildren(...this.#view.panes);
    this.#withdrawAnswer("Checking…");
    addEventListener("keydown", (event) => event.key === "F8" && this.#goToNextProblem(event), this.#closed);
    this.#check(0);
  }

  /** @returns {Sketch} */
  get sketch() {
    return { ...this.#settings, ...this.#view.read() };
  }

  /** @param {Options} options */
  setOptions(options) {
    this.#settings.options = options;
    this.#edited();
  }

  close() {
    this.#closed.abort();
    this.#endGrace();
    this.#checks.cancel();
    this.#cursorQueries.cancel();
    for (const { editor } of this.#view.sources()) editor.destroy();
  }

  /**
   * @param {boolean} hasRegistry
   * @returns {Page}
   */
  #page(hasRegistry) {
    const { language } = this.#settings;
    return {
      language,
      edited: () => this.#edited(),
      hasRegistry,
      query: async (files, query, signal) =>
        (await this.#client.post(queryRequest(this.#settings, files, query), signal)).results[0],
      cursorMoved: (ask) => {
        cursorType.replaceChildren();
        this.#cursorQueries.run({
          delayMillis: TYPING_PAUSE_MILLIS,
          ask,
          answered: (typed) => typed && cursorType.append(highlighted(typed.type, language, "type")),
        });
      },
    };
  }

  /** @param {KeyboardEvent} event */
  #goToNextProblem(event) {
    event.preventDefault();
    const sources = this.#view.sources();
    const index = sources.findIndex(({ editor }) => editor.element === document.activeElement);
    if (sources[index]?.editor.selectMark("next")) return;
    const next = [...sources.slice(index + 1), ...sources].find(({ editor }) => editor.hasMarks);
    next?.reveal?.();
    next?.editor.selectMark("first");
  }

  #edited() {
    this.#onEdit(this.sketch);
    if (this.#reportedOn !== this.#labels()) this.#withdrawAnswer("Checking…");
    for (const { editor } of this.#view.sources()) editor.withdrawFixes();
    this.#check(TYPING_PAUSE_MILLIS);
  }

  /** @param {number} delayMillis */
  #check(delayMillis) {
    answerPane.ariaBusy = "true";
    this.#cursorQueries.cancel();
    cursorType.replaceChildren();
    this.#graceTimer ??= window.setTimeout(
      () => showVerdict({ tone: "unsure", text: "Checking…" }),
      VERDICT_GRACE_MILLIS,
    );
    const retry = () => this.#check(0);
    this.#checks.run({
      delayMillis,
      ask: (signal) => this.#client.post(requestFor(this.sketch), signal),
      answered: (answer, stale) => this.#present(answer, stale),
      slow: () => {
        this.#withdrawAnswer("Checking…");
        showNotice("service", "The service has not answered yet. Your text is kept.", button("", retry, "Try now"));
      },
      failed: (failure, retrySeconds) => {
        this.#withdrawAnswer("Not checked");
        showFailure(failure, retrySeconds, this.#client, retry);
      },
    });
  }

  /**
   * Takes away all that an answer has said.
   *
   * @param {string} text
   */
  #withdrawAnswer(text) {
    this.#endGrace();
    showVerdict({ tone: "unsure", text });
    results.replaceChildren();
    for (const source of this.#view.sources()) source.mark([]);
    this.#reportedOn = this.#labels();
  }

  #endGrace() {
    clearTimeout(this.#graceTimer);
    this.#graceTimer = undefined;
  }

  #labels() {
    return JSON.stringify(this.#view.sources().map(({ label }) => label));
  }

  /**
   * @param {Answer} answer
   * @param {AbortSignal} stale
   */
  #present(answer, stale) {
    this.#endGrace();
    const report = new Report(this.#view, this.#settings.language, stale);
    showVerdict(this.#view.present(answer, report), answer.stats.millis);
    report.showIn(results);
    hideNotice("service");
    answerPane.ariaBusy = "false";
  }
}

/**
 * @param {Sketch} sketch
 * @param {Page} page
 * @returns {View}
 */
function viewOf(sketch, page) {
  switch (sketch.view) {
    case "check":
      return checkView(page, sketch);
    case "types":
      return typesView(page, sketch);
    case "versions":
      return versionsView(page, sketch);
  }
}

/**
 * @param {Verdict} verdict
 * @param {number} [millis]
 */
function showVerdict({ tone, text }, millis) {
  Object.assign(byId("verdict", HTMLElement), { className: tone, textContent: text });
  byId("timing", HTMLElement).textContent = millis === undefined ? "" : `${millis.toFixed(1)} ms`;
}
