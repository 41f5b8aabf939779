import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { editorWords } from '../../i18n/en/editor.js';
import { isBrokenJson } from '../../model/features/answers.js';
import { readJson } from '../../view/read-json.js';
import type { Attributes } from '../../controls/dom.js';
import type { Parsed } from '../../controls/text/text-box.js';
import Textarea from '../textarea/control.js';
import { replaceText } from '../../controls/toolbar/replace-text.js';
import styles from './json.css';

/** Any JSON, as text. */
export default class Json extends Textarea {
  static override sheets = [styles];

  /** Whether text that is no JSON stands for itself. */
  #isLoose(text: string): boolean {
    return !!this.field.spec.looseText && !/^\s*[[{"]/.test(text);
  }

  protected override parse(text: string): Parsed {
    const parsed = readJson(text);
    return 'issue' in parsed && this.#isLoose(text) ? { value: text } : parsed;
  }

  protected override format(value: unknown): string {
    if (isBrokenJson(this.field) || (typeof value === 'string' && this.#isLoose(value) && 'issue' in readJson(value)))
      return super.format(value);
    try {
      return JSON.stringify(value, undefined, 2) ?? '';
    } catch {
      return asText(value);
    }
  }

  protected override drawAnswer(): unknown {
    return this.text && html`<code class="df-json" dir="ltr">${this.text}</code>`;
  }

  protected override drawInput(): unknown {
    const { editable, typed, value } = this.field;
    const isUntidy =
      editable && typed && !typed.issue && typeof value === 'object' && typed.text !== this.format(value);
    const tidy = (): void => replaceText(this.input as HTMLTextAreaElement, this.format(value));
    return html`
      ${super.drawInput()}
      ${isUntidy ? html`<button type="button" class="df-link df-clear" aria-describedby="${this.uid}-l" @click=${tidy}>${this.t(editorWords.tidy)}</button>` : nothing}`;
  }

  protected override get inputAttributes(): Attributes {
    return {
      ...super.inputAttributes,
      rows: this.field.spec.rows ?? 6,
      'data-json': true,
      dir: 'ltr',
      spellcheck: 'false',
      autocapitalize: 'none',
      autocorrect: 'off',
    };
  }
}
