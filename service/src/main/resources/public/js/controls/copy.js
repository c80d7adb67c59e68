// @ts-check
import { byId } from "../dom.js";

const dialog = byId("copy", HTMLDialogElement);
const field = byId("copy-text", HTMLTextAreaElement);

byId("copy-close", HTMLButtonElement).onclick = () => dialog.close();

/**
 * Copies a text and shows it, since a page that is not served over HTTPS has no clipboard.
 *
 * @param {string} title
 * @param {string} text
 * @param {string} note
 */
export async function offerCopy(title, text, note) {
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  byId("copy-title", HTMLElement).textContent = title;
  byId("copy-note", HTMLElement).textContent = `${copied ? "Copied to the clipboard." : "Copy it from here."} ${note}`;
  field.value = text;
  dialog.showModal();
  field.setSelectionRange(0, copied ? 0 : text.length);
  field.scrollTop = 0;
}
