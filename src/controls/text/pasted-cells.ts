/** Keeps the cells of a spreadsheet apart when they are pasted into a box for one value. */

/** A box for a number, a duration, an address or a code. Only those have a direction of their own. */
const FOR_ONE_VALUE = 'input.df-control[dir]';

/** An input turns line ends into spaces, and a column of 10, 200 and 300 would then be one number. */
function keepCellsApart(event: Event): void {
  const text = (event as ClipboardEvent).clipboardData?.getData('text') ?? (event as InputEvent).data;
  const cells = text?.trim().split(/[\t\r\n]+/) ?? [];
  const input = event.target as Element;
  if (cells.length < 2 || event.defaultPrevented || !input.matches(FOR_ONE_VALUE)) return;
  event.preventDefault();
  // Unlike setting the text, this keeps the browser's undo.
  input.ownerDocument.execCommand('insertText', false, cells.join('; '));
}

/** One listener serves all the boxes in a form. */
export function watchPastes(form: Element): void {
  // `beforeinput` tells of a drop too, but not every browser gives it the line ends.
  form.addEventListener('paste', keepCellsApart);
  form.addEventListener('beforeinput', keepCellsApart);
}
