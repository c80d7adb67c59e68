// @ts-check
/** @import { Child } from "../dom.js" */
/** @import { Failure } from "../service/client.js" */
import { button, byId, element } from "../dom.js";

/** @typedef {"service" | "loading" | "link"} Topic */

const bar = byId("notice", HTMLElement);

/**
 * Shows a line above the editors. Each topic has one at a time.
 *
 * @param {Topic} topic
 * @param {Child[]} children
 */
export function showNotice(topic, ...children) {
  hideNotice(topic);
  bar.append(element("p", { className: topic }, ...children));
}

/** @param {Topic} topic */
export function hideNotice(topic) {
  bar.querySelector(`.${topic}`)?.remove();
}

/**
 * @param {Failure} failure
 * @param {number | undefined} retrySeconds
 * @param {(token?: string) => void} retry
 */
export function showFailure({ message, status }, retrySeconds, retry) {
  if (status === 401) {
    const token = element("input", { type: "password", ariaLabel: "Token", autocomplete: "off" });
    const use = () => retry(token.value.trim());
    token.addEventListener("keydown", ({ key }) => key === "Enter" && use());
    showNotice("service", message, token, button("", use, "Use token"));
  } else if (retrySeconds === undefined) {
    showNotice("service", message);
  } else {
    const text = `${message} Your text is kept. Trying again in ${retrySeconds} s.`;
    showNotice(
      "service",
      text,
      button("", () => retry(), "Try now"),
    );
  }
}
