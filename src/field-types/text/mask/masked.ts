/** `<df-masked>`, the element of a text field that has a `mask`. */
import { showText } from '../../../controls/dom.js';
import { error } from '../../../model/issue.js';
import { Mask } from '../../../model/rules/mask.js';
import type { Parsed } from '../../../view/parsed.js';
import type { Attributes } from '../../../view/templates/attributes.js';
import Text from '../control.js';
import { maskAttributes } from './attributes.js';
import { applyInput, findEdit, type TextState } from './edit.js';
import { stepOfInput, stepOfKeys, TextHistory, type HistoryStep } from './history.js';

/** An input as it was before an edit. */
interface BeforeEdit {
  text: string;
  selectionStart: number;
  /** Whether there was only a caret, and no selection. */
  isCollapsed: boolean;
}

/** 1 for Delete, -1 for Backspace, and 0 for any other edit. */
function directionOf(inputType: string): number {
  if (inputType.endsWith('Forward')) return 1;
  return inputType.endsWith('Backward') ? -1 : 0;
}

/** A text box that puts what is typed into the mask. */
export default class Masked extends Text {
  /** Set while an edit is under way. */
  #before?: BeforeEdit;
  #isComposing = false;
  readonly #history = new TextHistory();

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#undoOrRedo(event, stepOfKeys(event)));
    this.addEventListener('beforeinput', (event) => {
      this.#undoOrRedo(event, stepOfInput(event));
      if (!this.#isComposing && !event.defaultPrevented) this.#remember();
    });
    this.addEventListener('compositionstart', () => {
      this.#remember();
      this.#isComposing = true;
    });
    this.addEventListener('compositionend', (event) => {
      this.#isComposing = false;
      this.onInput(event);
    });
  }

  get #mask(): Mask {
    return new Mask(this.field.spec.mask ?? '');
  }

  #remember(): void {
    const { value: text, selectionStart, selectionEnd } = this.input as HTMLInputElement;
    this.#before = { text, selectionStart: selectionStart!, isCollapsed: selectionStart === selectionEnd };
  }

  #undoOrRedo(event: Event, step?: HistoryStep): void {
    if (!step || this.#isComposing || event.target !== this.input || !this.field.editable) return;
    event.preventDefault();
    const state = this.#history.go(this.text, step);
    if (state) this.#show(state);
  }

  #show({ text, caret }: TextState): void {
    const input = this.input as HTMLInputElement;
    showText(input, text);
    input.setSelectionRange(caret, caret);
    this.take(text);
  }

  protected override parse(text: string): Parsed {
    const mask = this.#mask;
    const filling = mask.strip(text);
    if (filling === '') return { value: undefined };
    if (!mask.isFilledBy(filling)) return { issue: error('mask', { shape: mask.shape }) };
    return { value: this.field.spec.unmask ? filling : mask.format(filling) };
  }

  protected override format(value: unknown): string {
    const text = super.format(value);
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
    const after = this.#stateAfter(input, inputType, before);
    if (before?.isCollapsed) {
      this.#history.add({ text: before.text, caret: before.selectionStart }, after, inputType);
    } else {
      const text = before?.text ?? this.text;
      this.#history.add({ text, caret: text.length }, after);
    }
    this.#show(after);
  }

  /** What the box should show, now that the browser has made an edit in it. */
  #stateAfter({ value, selectionEnd }: HTMLInputElement, inputType: string, before?: BeforeEdit): TextState {
    const { autocomplete } = this.field.spec;
    // Autofill and Undo replace all of the text.
    if (!before || inputType.startsWith('history')) {
      return applyInput(this.#mask, '', { start: 0, end: 0, inserted: value }, autocomplete);
    }
    const edit = findEdit(before.text, value, selectionEnd!, before.selectionStart);
    const direction = before.isCollapsed ? directionOf(inputType) : 0;
    return applyInput(this.#mask, before.text, { ...edit, direction }, autocomplete);
  }

  protected override get inputAttributes(): Attributes {
    return maskAttributes(this.field.spec);
  }
}
