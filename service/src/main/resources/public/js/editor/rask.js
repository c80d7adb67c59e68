// @ts-check
/** @import { StringStream } from "@codemirror/language" */
import { LanguageSupport, StreamLanguage } from "@codemirror/language";
import { indentByLine } from "./indentation.js";
import { styleOfName, words } from "./names.js";

const KEYWORDS = words(`alias any as asm assert benchmark break catch check comptime const continue discard duck else
  ensure enum exclusive export extend extern feature for frozen func if import in is lazy let loop match mut mutate native
  or own package private profile public return scope scoped select select_priority struct take test trait try type union
  unsafe using where while with`);
const CONSTANTS = words("true false none null self");
const TYPES = /^(?:[iu](?:8|16|32|64|128|size)|f32|f64|u?int|bool|char|string|void)$/;

/** @typedef {{ comments: number, closer: string, raw: boolean }} State the comments or the string that are still open */

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function token(stream, state) {
  if (state.closer) return readString(stream, state);
  if (state.comments > 0 || stream.match("/*", false)) return readComment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  if (stream.match(/^(?:"""|(?:r#*)?")/)) {
    const opener = stream.current();
    state.closer = opener.startsWith("r") ? `"${opener.slice(1, -1)}` : opener;
    state.raw = opener !== '"';
    return readString(stream, state);
  }
  if (stream.match(/^'(?:\\u\{\w*\}|\\?.)'/u)) return "string";
  if (stream.match(/^\d(?:[eE][-+]|\w|\.(?=\d))*/)) return "number";
  if (stream.match(/^@\w+/)) return "meta";
  if (stream.match(/^\w+/)) return styleOfWord(stream);
  stream.next();
  return null;
}

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function readString(stream, state) {
  while (state.closer && !stream.eol()) {
    if (stream.match(state.closer)) state.closer = "";
    else if (stream.next() === "\\" && !state.raw) stream.next();
  }
  return "string";
}

/**
 * @param {StringStream} stream
 * @param {State} state
 */
function readComment(stream, state) {
  do {
    if (stream.match("/*")) state.comments++;
    else if (stream.match("*/")) state.comments--;
    else stream.next();
  } while (state.comments > 0 && !stream.eol());
  return "comment";
}

/** @param {StringStream} stream */
function styleOfWord(stream) {
  const word = stream.current();
  if (KEYWORDS.has(word) && stream.string[stream.start - 1] !== ".") return "keyword";
  if (CONSTANTS.has(word)) return "atom";
  return TYPES.test(word) ? "typeName" : styleOfName(stream);
}

export const rask = new LanguageSupport(
  StreamLanguage.define({
    name: "rask",
    startState: () => ({ comments: 0, closer: "", raw: false }),
    token,
    languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[}\])]$/ },
  }),
  indentByLine(/[{[(]\s*$/, /^\s*[}\])]/),
);
