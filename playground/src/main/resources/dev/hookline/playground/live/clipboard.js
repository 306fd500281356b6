/**
 * Puts text on the clipboard, or rejects with the browser's reason.
 *
 * @param {string} text
 */
export async function copy(text) {
  if (copyByCommand(text)) return;
  if (!navigator.clipboard) throw new Error("The page may copy only just after a click or a key.");
  await navigator.clipboard.writeText(text);
}

/**
 * Unlike `navigator.clipboard`, this works in a sandboxed frame and without HTTPS.
 *
 * @param {string} text
 */
function copyByCommand(text) {
  let isFilled = false;
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.stopImmediatePropagation();
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
    isFilled = true;
  };
  addEventListener("copy", fill, { capture: true });
  const isDone = document.execCommand("copy");
  removeEventListener("copy", fill, { capture: true });
  return isDone && isFilled;
}
