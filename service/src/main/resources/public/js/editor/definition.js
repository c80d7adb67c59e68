// @ts-check
/** @import { EditorView } from "@codemirror/view" */
/** @import { Ask, Place } from "../model.js" */
import { keymap } from "@codemirror/view";
import { hideNotice, showNotice } from "../controls/notice.js";
import { positionOf } from "./positions.js";

/**
 * F12 goes to the declaration of the name at the cursor.
 *
 * @param {Ask} ask
 * @param {(place: Place) => boolean} open says whether the page has that file
 */
export function goToDefinition(ask, open) {
  /** @param {EditorView} view */
  const go = async (view) => {
    const { doc, selection } = view.state;
    const found = await ask("definition", positionOf(doc, selection.main.head)).catch(() => null);
    if (!found || view.state.doc !== doc) return;
    hideNotice("input");
    const [{ path, range }] = found.places;
    if (!found.places.some(open))
      showNotice("input", `It is declared outside this page, in ${path}:${range.start.line}.`);
  };
  return keymap.of([{ key: "F12", run: (view) => Boolean(go(view)) }]);
}
