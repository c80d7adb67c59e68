// @ts-check
/** @import { LanguageName } from "../model.js" */
import { javascript } from "@codemirror/lang-javascript";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { element } from "../dom.js";
import { LANGUAGES } from "../sketch/languages.js";
import { luanext } from "./luanext.js";
import { rask } from "./rask.js";

const typescript = javascript({ typescript: true });
const tsx = javascript({ typescript: true, jsx: true });

/**
 * In a .ts file an angle bracket starts a cast, and in the others of its family JSX.
 *
 * @param {LanguageName} language
 * @param {string} [path]
 */
export function syntaxOf(language, path = "") {
  const { family } = LANGUAGES[language];
  if (family === "typescript") return /\.(?:tsx|jsx|[cm]?js)$/i.test(path) ? tsx : typescript;
  return family === "rask" ? rask : luanext;
}

export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.typeName, tags.className, tags.namespace, tags.tagName], class: "type" },
  { tag: [tags.string, tags.regexp], class: "string" },
  { tag: [tags.number, tags.atom, tags.bool, tags.null, tags.self, tags.meta], class: "constant" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "function" },
  { tag: tags.comment, class: "comment" },
]);

/** What makes a fragment parse as what it is. */
const LEAD_IN = { type: "type T = ", value: "x = ", program: "" };

/**
 * A type, a value or a program, in the editor's colours.
 *
 * @param {string} text
 * @param {LanguageName} language
 * @param {keyof typeof LEAD_IN} kind
 */
export function highlighted(text, language, kind) {
  const code = element("code", { className: "code" });
  const whole = LEAD_IN[kind] + text;
  highlightCode(
    whole,
    syntaxOf(language).language.parser.parse(whole),
    highlighter,
    (part, className) => code.append(className ? element("span", { className }, part) : part),
    () => code.append("\n"),
    LEAD_IN[kind].length,
  );
  return code;
}
