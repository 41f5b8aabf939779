/** A box of one line can't wrap its text, so a copy is printed in its place. */
import { adoptStyles } from '../styles.js';
import styles from './printing.css';

type Box = HTMLInputElement | HTMLSelectElement;

const CUT_OFF = '[type=text],[type=tel],[role=combobox],select';

const boxes = new Set<WeakRef<Box>>();
const collected = new FinalizationRegistry<WeakRef<Box>>((reference) => boxes.delete(reference));
const copies: Element[] = [];

function removeCopies(): void {
  for (const copy of copies.splice(0)) copy.remove();
}

function addCopy(box: Box): void {
  const textContent = 'options' in box ? box.selectedOptions[0]?.text : box.value;
  const copy = Object.assign(document.createElement('div'), { className: 'df-control df-printed', textContent });
  if (box.dir) copy.dir = box.dir;
  adoptStyles(box, [styles]);
  box.after(copy);
  copies.push(copy);
}

function addCopies(): void {
  removeCopies();
  for (const reference of boxes) {
    const box = reference.deref();
    if (box?.isConnected && box.matches(CUT_OFF)) addCopy(box);
  }
}

/** From now on, all of this box's text is printed. */
export function printWhole(box: Element): void {
  const reference = new WeakRef(box as Box);
  boxes.add(reference);
  collected.register(box, reference);
  addEventListener('beforeprint', addCopies);
  addEventListener('afterprint', removeCopies);
  // Printing may have begun while this module was loading.
  if (matchMedia('print').matches) addCopies();
}
