/** A box of one line can't wrap its text, so a copy is printed in its place. */
import type { LitElement } from 'lit';
import { adoptStyles } from '../styles.js';
import styles from './printing.css';

type Box = HTMLInputElement | HTMLSelectElement;

const CUT_OFF = '[type=text],[type=tel],[role=combobox],select';

/** The controls in the page that have had a long answer. */
const controls = new Set<Element>();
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
  for (const control of controls) {
    const box = control.querySelector<Box>('.df-control');
    if (box?.matches(CUT_OFF)) addCopy(box);
  }
}

function watch(control: Element): void {
  controls.add(control);
  addEventListener('beforeprint', addCopies);
  addEventListener('afterprint', removeCopies);
}

function unwatch(control: Element): void {
  controls.delete(control);
  if (controls.size) return;
  removeEventListener('beforeprint', addCopies);
  removeEventListener('afterprint', removeCopies);
}

/** From now on, all the text in this control's box is printed. */
export function printWhole(control: LitElement): void {
  control.addController({ hostConnected: () => watch(control), hostDisconnected: () => unwatch(control) });
  // Printing may have begun while this module was loading.
  if (matchMedia('print').matches) addCopies();
}
