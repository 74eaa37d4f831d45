import { find, make } from "page/dom.js";

/** The older way, which a page that came over plain HTTP still has. @param {string} text */
function copyBySelection(text) {
  const focused = document.activeElement;
  const field = make("textarea", { className: "unseen", value: text, readOnly: true });
  document.body.append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const isCopied = document.execCommand("copy");
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  return isCopied;
}

/**
 * Where the browser allows no copying, the text is offered to copy by hand.
 * @param {string} text @returns {Promise<boolean>} whether it reached the clipboard
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    if (copyBySelection(text)) return true;
    const field = find("by-hand-text", HTMLTextAreaElement);
    field.value = text;
    find("by-hand", HTMLDialogElement).showModal();
    field.select();
    return false;
  }
}
