import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import type { Issue } from '../../model/issue.js';
import { Control } from '../control.js';
import { CROSS, glyph, showText } from '../dom.js';

/** What typed text stands for. */
export type Parsed = { value: unknown } | { issue: Issue };

/** A control whose answer is typed into one box. The text stays as it is typed, whatever it is read as. */
export class TextBox extends Control {
  protected parse(text: string): Parsed {
    return { value: this.field.spec.trim ? text.trim() : text };
  }

  protected format(value: unknown): string {
    return asText(value);
  }

  protected get text(): string {
    return this.field.typed?.text ?? this.format(this.field.value);
  }

  protected take(text: string): void {
    const parsed = this.parse(text);
    this.field.edit('value' in parsed ? parsed.value : undefined, { text, ...('issue' in parsed && parsed) });
  }

  protected onInput({ target, type }: Event): void {
    const { value } = target as HTMLInputElement;
    // Some autofill tools fire `change` alone.
    if (type === 'input' || value !== this.text) this.take(value);
  }

  /** What stands in the box before and after the text. */
  protected drawStart(): unknown {
    return this.icon();
  }

  protected drawEnd(): unknown {
    const { field } = this;
    if (!field.spec.clearable || !field.editable || !this.text) return nothing;
    const clear = (): void => (field.edit(undefined), this.focus());
    return html`<button type="button" class="df-tool" aria-describedby="${this.uid}-l" @click=${clear}>${glyph(CROSS)}<span class="df-unseen">${this.t(words.clear)}</span></button>`;
  }

  protected drawInput(): unknown {
    return html`<div class="df-box">${this.drawStart()}<input class="df-control" @input=${this.onInput} @change=${this.onInput}>${this.drawEnd()}</div>`;
  }

  protected override drawStatus(): unknown {
    const { spec } = this.field;
    return spec.counter ? html`<df-count .spec=${spec} .text=${this.text}></df-count>` : nothing;
  }

  protected override syncInput(input: HTMLElement): void {
    showText(input as HTMLInputElement, this.text);
  }
}
