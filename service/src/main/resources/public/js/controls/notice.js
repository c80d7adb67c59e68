// @ts-check
/** @import { Child } from "../dom.js" */
/** @import { Client, Failure } from "../service/client.js" */
import { button, byId, element } from "../dom.js";

/** @typedef {"service" | "loading" | "link" | "storage" | "input"} Topic */

const bar = byId("notice", HTMLElement);

/**
 * Shows a line above the editors. Each topic has one at a time.
 *
 * @param {Topic} topic
 * @param {Child[]} children
 */
export function showNotice(topic, ...children) {
  const line = element("p", { className: topic }, ...children);
  // A screen reader would say the same words again at each keystroke.
  if (children.length === 1 && bar.querySelector(`.${topic}`)?.isEqualNode(line)) return;
  hideNotice(topic);
  bar.append(line);
}

/** @param {Topic} topic */
export function hideNotice(topic) {
  bar.querySelector(`.${topic}`)?.remove();
}

/**
 * @param {Failure} failure
 * @param {number | undefined} retrySeconds
 * @param {Client} client
 * @param {() => void} retry
 */
export function showFailure({ message, status }, retrySeconds, client, retry) {
  if (status === 401) askForToken(message, client, retry);
  else if (retrySeconds === undefined) showNotice("service", message, button("", retry, "Try again"));
  else {
    const text = `${message} Your text is kept. Trying again in ${retrySeconds} s.`;
    showNotice("service", text, button("", retry, "Try now"));
  }
}

/**
 * @param {string} message
 * @param {Client} client
 * @param {() => void} retry
 */
function askForToken(message, client, retry) {
  const hadFocus = bar.contains(document.activeElement);
  const words = element("span", {}, message);
  const token = element("input", { type: "password", ariaLabel: "Token", autocomplete: "off" });
  const use = () => {
    if (client.useToken(token.value)) retry();
    else words.textContent = "This cannot be a token: one is made of ASCII letters, digits and signs.";
  };
  token.addEventListener("keydown", ({ key }) => key === "Enter" && use());
  showNotice("service", words, token, button("", use, "Use token"));
  if (hadFocus) token.focus();
}
