// @ts-check
/** @import { Completion, CompletionContext } from "@codemirror/autocomplete" */
/** @import { Ask, LanguageName, Results } from "../model.js" */
import { acceptCompletion, autocompletion } from "@codemirror/autocomplete";
import { Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { LANGUAGES } from "../sketch/languages.js";
import { describing } from "./hover.js";
import { positionOf, spanOf } from "./positions.js";

/** The start of a name, a dot that is neither Lua's `..` nor part of a number, or a string's start. */
const INVITING = /(?<![\p{L}\d_$])[\p{L}_$#][\p{L}\d_$]*$|(?<![.\d])\.$|[\p{L}_$]\d+\.$|["'][\w./@-]*$/u;
/** In a type annotation a space follows the colon, so the list is gone before it shows. */
const LUA_METHOD = /[\w)\]]:$/;

/** @type {Record<string, string>} the kinds for which CodeMirror has another icon's name */
const ICONS = { "enum-member": "enum", "type-parameter": "type", module: "namespace", literal: "text" };

/**
 * The service matches and orders the items, so each keystroke asks anew.
 *
 * @param {Ask} ask
 * @param {LanguageName} language
 */
export function completion(ask, language) {
  /** @param {CompletionContext} context */
  const source = async (context) => {
    const { doc } = context.state;
    const before = doc.sliceString(Math.max(doc.lineAt(context.pos).from, context.pos - 100), context.pos);
    const isInvited = INVITING.test(before) || (LANGUAGES[language].family === "luanext" && LUA_METHOD.test(before));
    if (!context.explicit && !isInvited) return null;
    const stale = new AbortController();
    context.addEventListener("abort", () => stale.abort(), { onDocChange: true });
    // If the service is away, the check of the text says so.
    const found = await ask("completions", positionOf(doc, context.pos), stale.signal).catch(() => null);
    if (!found) return null;
    const { from } = spanOf(doc, found.range);
    const typed = doc.sliceString(from, context.pos);
    // After a whole word, such as `end`, Enter must start a new line.
    if (!context.explicit && found.items.some(({ label }) => label === typed)) return null;
    return { from, filter: false, options: found.items.map((item) => optionOf(item, language)) };
  };
  return [autocompletion({ override: [source] }), Prec.high(keymap.of([{ key: "Tab", run: acceptCompletion }]))];
}

/**
 * @param {Results["completions"]["items"][number]} item
 * @param {LanguageName} language
 * @returns {Completion}
 */
function optionOf({ label, kind, type = "", documentation = "", deprecated = false }, language) {
  return {
    label,
    type: `${ICONS[kind] ?? kind}${deprecated ? " deprecated" : ""}`,
    detail: type === label ? "" : type,
    info: documentation ? () => describing({ type, documentation, deprecated }, language) : undefined,
  };
}
