import { html, nothing } from 'lit';
import proseStyles from '../../controls/html/prose.css';
import { drawProse, WITH_CLASSES } from '../../controls/html/prose.js';
import { Content } from './content.js';

export default class Html extends Content {
  static override sheets = [...Content.sheets, proseStyles];

  protected readonly toHtml?: (text: string) => string;

  protected draw(): unknown {
    const { description, compute } = this.field.spec;
    // Computed text can hold answers.
    const prose = drawProse(this.text, this.toHtml, compute ? undefined : WITH_CLASSES);
    return html`<div class="df-prose">${prose}</div>${description ? html`<p class="df-hint">${description}</p>` : nothing}`;
  }
}
