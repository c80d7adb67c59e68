// @ts-check
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { forEachDiagnostic, lintGutter } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, Prec } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { highlighter } from "./highlighting.js";

/** Any other key ends it sooner. */
const TAB_LEAVES_MILLIS = 60_000;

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
  EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
  Prec.highest(EditorView.domEventObservers({ keydown: letTabLeave })),
  keymap.of([{ key: "Mod-.", run: fixAtCursor }, ...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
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

/**
 * CodeMirror does this itself only for an Escape that nothing else uses, as a selection or a list of completions does.
 *
 * @param {KeyboardEvent} event
 * @param {EditorView} view
 */
function letTabLeave({ key }, view) {
  if (key === "Escape") view.setTabFocusMode(TAB_LEAVES_MILLIS);
}

/**
 * Left to itself, Chromium gives the new text an inline style, which the page's policy forbids.
 *
 * @param {InputEvent} event
 * @param {EditorView} view
 */
function typeOverSelection({ inputType, data }, view) {
  const { state } = view;
  const { from, to, empty } = state.selection.main;
  if (inputType !== "insertText" || data === null || empty) return false;
  const insert = () => state.update(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  if (!state.facet(EditorView.inputHandler).some((handle) => handle(view, from, to, data, insert))) {
    view.dispatch(insert());
  }
  return true;
}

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
