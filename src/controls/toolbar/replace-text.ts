/** Edits a textarea from a tool, without breaking its Undo. */

/** Replaces a span of a textarea as if it were typed, so that Undo takes it back. */
export function replaceText(input: HTMLTextAreaElement, text: string, start = 0, end = input.value.length): void {
  input.focus();
  input.setSelectionRange(start, end);
  // Deprecated, yet the only way into a browser's own history.
  if (input.ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)) return;
  input.setRangeText(text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}
