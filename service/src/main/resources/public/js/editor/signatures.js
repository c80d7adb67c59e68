// @ts-check
/** @import { StateEffectType } from "@codemirror/state" */
/** @import { Tooltip } from "@codemirror/view" */
/** @import { Ask, Results } from "../model.js" */
import { Prec, StateEffect, StateField } from "@codemirror/state";
import { EditorView, keymap, showTooltip } from "@codemirror/view";
import { element } from "../dom.js";
import { Latest } from "../service/latest.js";
import { positionOf } from "./positions.js";

const PAUSE_MILLIS = 100;

/** @type {StateEffectType<Tooltip | null>} */
const show = StateEffect.define();

const shown = StateField.define({
  /** @returns {Tooltip | null} */
  create: () => null,
  update(tooltip, { effects, changes }) {
    const effect = effects.findLast((each) => each.is(show));
    return effect ? effect.value : tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
  },
  provide: (field) => showTooltip.from(field),
});

/**
 * Shows the signature of the call around the cursor, from a typed parenthesis or comma until the cursor leaves the call.
 *
 * @param {Ask} ask
 */
export function signatureHelp(ask) {
  const questions = new Latest();
  let isWanted = false;

  /** @param {EditorView} view */
  const refresh = (view) => {
    const { doc, selection } = view.state;
    isWanted = true;
    questions.run({
      delayMillis: PAUSE_MILLIS,
      ask: (signal) => ask("signatures", positionOf(doc, selection.main.head), signal).catch(() => null),
      answered: (found) => {
        isWanted = found !== null;
        const tooltip = found && { pos: selection.main.head, above: true, create: () => ({ dom: rendered(found) }) };
        view.dispatch({ effects: show.of(tooltip) });
      },
    });
    return true;
  };

  /** @param {EditorView} view */
  const close = (view) => {
    isWanted = false;
    questions.cancel();
    if (view.state.field(shown)) view.dispatch({ effects: show.of(null) });
    return false;
  };

  return [
    shown,
    Prec.high(
      keymap.of([
        { key: "Mod-Shift-Space", run: refresh },
        { key: "Escape", run: close },
      ]),
    ),
    EditorView.updateListener.of(({ view, state, transactions, docChanged, selectionSet, focusChanged }) => {
      const { head } = state.selection.main;
      const opens =
        transactions.some((each) => each.isUserEvent("input.type")) && /[(,]/.test(state.sliceDoc(head - 1, head));
      if (focusChanged && !view.hasFocus) close(view);
      else if (opens || (isWanted && (docChanged || selectionSet))) refresh(view);
    }),
  ];
}

/** @param {Results["signatures"]} found */
function rendered({ signatures, active, parameter }) {
  const { label, parameters, documentation } = signatures[active];
  const current = parameters.at(parameter);
  let start = 0;
  for (const earlier of parameters.slice(0, parameter))
    start = label.indexOf(earlier.label, start) + earlier.label.length;
  start = current ? label.indexOf(current.label, start) : 0;
  const end = start + (current?.label.length ?? 0);
  const said = current?.documentation || documentation;
  return element(
    "div",
    { className: "hover-type signature" },
    signatures.length > 1 && element("small", {}, `${active + 1} of ${signatures.length} `),
    element(
      "code",
      { className: "code" },
      label.slice(0, start),
      element("mark", {}, label.slice(start, end)),
      label.slice(end),
    ),
    said !== "" && element("p", { className: "documentation" }, said),
  );
}
