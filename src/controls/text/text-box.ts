/** The base of the controls whose answer is typed into one box. */
import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { withLineEndsOf, withLineFeeds } from '../../view/line-ends.js';
import type { Parsed } from '../../view/parsed.js';
import { drawBox } from '../../view/templates/box.js';
import { Control } from '../control.js';
import { showText } from '../dom.js';
import { noteAnswer } from './long-answer.js';

/** A subclass says how text is read and written. The text stays as it is typed, whatever it is read as. */
export class TextBox extends Control {
  /** The value before a person began to type. */
  #untyped: unknown;

  /** What typed text stands for. */
  protected parse(text: string): Parsed {
    return { value: withLineEndsOf(this.#untyped, this.field.spec.trim ? text.trim() : text) };
  }

  /** The text for a value that was not typed here. */
  protected format(value: unknown): string {
    return withLineFeeds(asText(value));
  }

  /** What stands in the box. */
  protected get text(): string {
    return this.field.typed?.text ?? this.format(this.field.value);
  }

  /** Edits the field with typed text. Text that can't be read is kept, with its issue and no value. */
  protected take(text: string): void {
    if (!this.field.typed || this.#untyped === undefined) this.#untyped = this.field.value;
    const parsed = this.parse(text);
    if ('issue' in parsed) this.field.edit(undefined, { text, issue: parsed.issue });
    else this.field.edit(parsed.value, { text });
  }

  protected onInput({ target, type }: Event): void {
    const { value } = target as HTMLInputElement;
    // Some autofill tools fire `change` alone.
    if (type === 'input' || value !== this.text) this.take(value);
  }

  /** What stands in the box before the text. */
  protected drawStart(): unknown {
    return this.icon();
  }

  /** What stands in the box after the text. */
  protected drawEnd(): unknown {
    const { field } = this;
    return field.spec.clearable && field.editable && this.text ? html`<df-clear .control=${this}></df-clear>` : nothing;
  }

  protected drawInput(): unknown {
    return drawBox(this.drawStart(), this.drawEnd(), this.onInput);
  }

  protected override drawStatus(): unknown {
    const { spec } = this.field;
    return spec.counter ? html`<df-count .spec=${spec} .text=${this.text}></df-count>` : nothing;
  }

  protected override syncInput(input: HTMLElement): void {
    const { text } = this;
    showText(input as HTMLInputElement, text);
    noteAnswer(this, text);
  }
}
