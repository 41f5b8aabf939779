import { asText } from '../../../definition/data.js';
import { error } from '../../../model/issue.js';
import { Mask } from '../../../model/rules/mask.js';
import { showText, type Attributes } from '../../../controls/dom.js';
import type { Parsed } from '../../../controls/text/text-box.js';
import Text from '../control.js';
import { applyEdit, findEdit, type Outcome } from './edit.js';
import { historyStep, TextHistory } from './history.js';

const directionOf = (inputType: string): number =>
  inputType.endsWith('Forward') ? 1 : inputType.endsWith('Backward') ? -1 : 0;

/** A text box that puts what is typed into a `mask`. */
export default class Masked extends Text {
  /** The input as it was before the edit that is under way. */
  #before?: { text: string; start: number; isCollapsed: boolean };
  #isComposing = false;
  readonly #history = new TextHistory();

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#travel(event, historyStep(event)));
    this.addEventListener('beforeinput', (event) => {
      this.#travel(event, { historyUndo: -1, historyRedo: 1 }[event.inputType]);
      if (!this.#isComposing && !event.defaultPrevented) this.#remember();
    });
    this.addEventListener('compositionstart', () => (this.#remember(), (this.#isComposing = true)));
    this.addEventListener('compositionend', (event) => ((this.#isComposing = false), this.onInput(event)));
  }

  get #mask(): Mask {
    return new Mask(this.field.spec.mask ?? '');
  }

  #remember(): void {
    const { value: text, selectionStart, selectionEnd } = this.input as HTMLInputElement;
    this.#before = { text, start: selectionStart!, isCollapsed: selectionStart === selectionEnd };
  }

  #travel(event: Event, step = 0): void {
    if (!step || this.#isComposing || event.target !== this.input || !this.field.editable) return;
    event.preventDefault();
    const state = this.#history.go(this.text, step);
    if (state) this.#show(state);
  }

  #show({ text, caret }: Outcome): void {
    const input = this.input as HTMLInputElement;
    showText(input, text);
    input.setSelectionRange(caret, caret);
    this.take(text);
  }

  protected override parse(text: string): Parsed {
    const mask = this.#mask;
    const filling = mask.strip(text);
    if (filling === '') return { value: undefined };
    return mask.isFilledBy(filling)
      ? { value: this.field.spec.unmask ? filling : mask.format(filling) }
      : { issue: error('mask', { shape: mask.shape }) };
  }

  protected override format(value: unknown): string {
    const text = asText(value);
    return this.field.spec.unmask && this.#mask.isFilledBy(text) ? this.#mask.format(text) : text;
  }

  protected override drawAnswer(): string {
    return this.text;
  }

  protected override onInput(event: Event): void {
    const input = event.target as HTMLInputElement;
    const { inputType = '' } = event as InputEvent;
    // Rewriting the text would end an IME's word.
    if (this.#isComposing) return this.take(input.value);
    const before = this.#before;
    this.#before = undefined;
    if (!before && input.value === this.text) return;
    // Autofill and Undo replace all of it.
    const isWhole = !before || inputType.startsWith('history');
    const edit = isWhole
      ? { start: 0, end: 0, inserted: input.value }
      : findEdit(before.text, input.value, input.selectionEnd!, before.start);
    const direction = before?.isCollapsed ? directionOf(inputType) : 0;
    const outcome = applyEdit(this.#mask, isWhole ? '' : before.text, { ...edit, direction });
    const old = before?.text ?? this.text;
    this.#history.add(
      { text: old, caret: before?.isCollapsed ? before.start : old.length },
      outcome,
      before?.isCollapsed ? inputType : undefined,
    );
    this.#show(outcome);
  }

  protected override get inputAttributes(): Attributes {
    const inherited = super.inputAttributes;
    const { shape, isNumeric } = this.#mask;
    return {
      ...inherited,
      dir: 'ltr',
      spellcheck: 'false',
      inputmode: inherited.inputmode ?? (isNumeric && 'numeric'),
      placeholder: this.field.spec.placeholder ?? shape,
    };
  }
}
