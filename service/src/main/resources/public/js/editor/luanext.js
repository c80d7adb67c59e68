// @ts-check
/** @import { StringStream } from "@codemirror/language" */
import { LanguageSupport, StreamLanguage } from "@codemirror/language";
import { indentByLine } from "./indentation.js";
import { styleOfName, words } from "./names.js";

const RESERVED = words(
  `and break do else elseif end for function goto if in local not or repeat return then until while`,
);
const CONTEXTUAL = words(`abstract as asserts catch class const constructor continue declare default enum export extends
  final finally from get global implements import infer instanceof interface is keyof let match module namespace new
  operator override private protected public readonly rethrow set static throw throws try type typeof when`);
const CONSTANTS = words("nil true false self super");
const TYPES = words("any boolean callable integer never number string table thread unknown userdata void");
const TEMPLATE = { closer: "`", style: "string" };
const CLOSES = /^\s*(?:(?:end|else|elseif|until|catch|finally)\b|[}\])])/;
const OPENS =
  /(?:\b(?:then|do|else|repeat|try|finally)|[{[(])\s*$|^(?!.*\b(?:end|declare)\b).*\b(?:function|constructor)\b/;

/**
 * @typedef {object} State
 * @property {string} closer what ends the long string, comment or template that is open
 * @property {string} style
 * @property {string} braces those that are open: "$" for a template's hole, otherwise "{"
 */

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function token(stream, state) {
  if (!state.closer) open(stream, state);
  if (state.closer) return readToCloser(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^--.*/)) return "comment";
  if (stream.match(/^"(?:[^"\\]|\\.)*"?|^'(?:[^'\\]|\\.)*'?/)) return "string";
  if (stream.match(/^\d(?:[eEpP][-+]|\w|\.(?!\.))*/)) return "number";
  if (stream.match(/^@\w+/)) return "meta";
  if (stream.match(/^\w+/)) return styleOfWord(stream);
  const symbol = stream.next();
  if (symbol === "{") state.braces += "{";
  if (symbol !== "}") return null;
  const endsHole = state.braces.endsWith("$");
  state.braces = state.braces.slice(0, -1);
  if (endsHole) Object.assign(state, TEMPLATE);
  return endsHole ? "string" : null;
}

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function open(stream, state) {
  const long = stream.match(/^(--)?\[(=*)\[/);
  if (Array.isArray(long)) Object.assign(state, { closer: `]${long[2]}]`, style: long[1] ? "comment" : "string" });
  else if (stream.eat("`")) Object.assign(state, TEMPLATE);
}

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function readToCloser(stream, state) {
  while (state.closer && !stream.eol()) {
    if (stream.match(state.closer)) state.closer = "";
    else if (state.closer === "`" && stream.match("${"))
      Object.assign(state, { closer: "", braces: `${state.braces}$` });
    else if (stream.next() === "\\" && state.closer === "`") stream.next();
  }
  return state.style;
}

/** @param {StringStream} stream */
function styleOfWord(stream) {
  const word = stream.current();
  if (RESERVED.has(word)) return "keyword";
  if (CONSTANTS.has(word)) return "atom";
  // As in type(x), string.rep and { class = 1 }.
  const isName = stream.match(/^(?:[.(:]|\s*=(?!>))/, false) && word !== "constructor";
  if (CONTEXTUAL.has(word) && !isName) return "keyword";
  return TYPES.has(word) && !stream.match(/^[.(]/, false) ? "typeName" : styleOfName(stream);
}

export const luanext = new LanguageSupport(
  StreamLanguage.define({
    name: "luanext",
    startState: () => ({ closer: "", style: "", braces: "" }),
    token,
    languageData: { commentTokens: { line: "--" }, indentOnInput: /^\s*(?:end|else|until|[}\])])$/ },
  }),
  indentByLine(OPENS, CLOSES),
);
