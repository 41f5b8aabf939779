/** What boxes of one line need when text is pasted, and on paper. One listener serves all the boxes in a page. */

/** A box for a number, a duration, an address or a code. Only those have a direction of their own. */
const FOR_ONE_VALUE = 'input.df-control[dir]';
const CUT_OFF = '.df-box .df-control:is([type=text],[type=tel],[role=combobox],select)';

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

function removeCopies(root: ParentNode): void {
  for (const copy of root.querySelectorAll('.df-printed')) copy.remove();
}

/** A box can't wrap its text, so the theme prints a copy in its place. */
function addCopies(root: ParentNode): void {
  removeCopies(root);
  for (const box of root.querySelectorAll<HTMLInputElement | HTMLSelectElement>(CUT_OFF)) {
    const textContent = 'options' in box ? box.selectedOptions[0]?.text : box.value;
    const copy = { className: 'df-control df-printed', dir: box.dir, textContent };
    if (box.value) box.after(Object.assign(document.createElement('div'), copy));
  }
}

const watched = new WeakSet<Node>();

/** Looks after the boxes in a document or a shadow root. */
export function watchBoxes(root: Document | ShadowRoot): void {
  if (watched.has(root)) return;
  watched.add(root);
  // `beforeinput` tells of a drop too, but not every browser gives it the line ends.
  for (const type of ['paste', 'beforeinput']) root.addEventListener(type, keepCellsApart);
  watchPrinting(new WeakRef(root));
}

/** The window must not keep a shadow root alive. */
function watchPrinting(root: WeakRef<ParentNode>): void {
  addEventListener('beforeprint', () => addCopies(root.deref() ?? document));
  addEventListener('afterprint', () => removeCopies(root.deref() ?? document));
}
