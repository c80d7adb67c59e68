// @ts-check
import { indentService } from "@codemirror/language";

/**
 * Indents a line by the one before it, for a language that has no syntax tree here.
 *
 * @param {RegExp} opens matches a line that opens a block
 * @param {RegExp} closes matches a line that starts by closing one
 */
export function indentByLine(opens, closes) {
  return indentService.of((context, position) => {
    const { from } = context.lineAt(position);
    if (from === 0) return 0;
    let before = context.lineAt(context.simulatedBreak === position ? position : from - 1, -1);
    while (before.from > 0 && !before.text.trim()) before = context.lineAt(before.from - 1, -1);
    const steps = Number(opens.test(before.text)) - Number(closes.test(context.textAfterPos(position)));
    return Math.max(0, context.lineIndent(before.from, -1) + steps * context.unit);
  });
}
