// @ts-check
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic, lintGutter, nextDiagnostic } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { highlighter } from "./highlighting.js";

/** For a type, of a line or a few. */
export const fieldSetup = [
  EditorView.lineWrapping,
  history(),
  drawSelection(),
  highlightSpecialChars(),
  bracketMatching(),
  closeBrackets(),
  indentOnInput(),
  syntaxHighlighting(highlighter),
  keymap.of([
    { key: "F8", run: nextDiagnostic },
    { key: "Mod-.", run: fixAtCursor },
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...historyKeymap,
  ]),
];

export const fileSetup = [
  fieldSetup,
  lintGutter(),
  lineNumbers(),
  highlightActiveLine(),
  search({ top: true }),
  EditorState.allowMultipleSelections.of(true),
  keymap.of([...searchKeymap, indentWithTab]),
];

/** @param {EditorView} view */
function fixAtCursor(view) {
  const { head } = view.state.selection.main;
  let fixed = false;
  forEachDiagnostic(view.state, ({ actions }, from, to) => {
    if (fixed || head < from || head > to || !actions?.length) return;
    actions[0].apply(view, from, to);
    fixed = true;
  });
  return fixed;
}
