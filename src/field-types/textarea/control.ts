import { html } from 'lit';
import type { Attributes } from '../../controls/dom.js';
import { TextBox } from '../../controls/text/text-box.js';

export default class Textarea extends TextBox {
  /** A textarea reports every line end as a line feed. */
  protected override format(value: unknown): string {
    return super.format(value).replace(/\r\n?/g, '\n');
  }

  protected override drawInput(): unknown {
    return html`<div class="df-box">${this.drawStart()}<textarea class="df-control" @input=${this.onInput} @change=${this.onInput}></textarea>${this.drawEnd()}</div>`;
  }

  protected override get inputAttributes(): Attributes {
    const { rows = 3, maxRows, resize, inputMode } = this.field.spec;
    return { rows, inputmode: inputMode, 'data-grows': !!maxRows, 'data-resize': resize };
  }

  protected override syncInput(input: HTMLElement): void {
    const { rows = 3, maxRows } = this.field.spec;
    super.syncInput(input);
    if (!maxRows) return;
    input.style.minHeight = `${rows}lh`;
    input.style.maxHeight = maxRows > 0 ? `${maxRows}lh` : '';
  }
}
