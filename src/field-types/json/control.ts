/** The element of the `json` type. */
import { html, nothing } from 'lit';
import { drawFieldButton } from '../../controls/clear-button.js';
import { replaceText } from '../../controls/toolbar/replace-text.js';
import { asText } from '../../definition/data.js';
import { editorWords } from '../../i18n/en/editor.js';
import { isBrokenJson } from './rules.js';
import type { Parsed } from '../../view/parsed.js';
import { isLooseText, readJsonAnswer } from '../../view/read-json.js';
import type { Attributes } from '../../view/templates/attributes.js';
import Textarea from '../textarea/control.js';
import { jsonAttributes } from './attributes.js';
import styles from './json.css';

/** Any JSON, as text, with a button that lays out what was typed. */
export default class Json extends Textarea {
  static override sheets = [styles];

  protected override parse(text: string): Parsed {
    return readJsonAnswer(text, this.field.spec);
  }

  protected override format(value: unknown): string {
    const { field } = this;
    const isShownAsItIs = isBrokenJson(field) || (typeof value === 'string' && isLooseText(value, field.spec));
    if (isShownAsItIs) return super.format(value);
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
    const isTypedObject = typed && !typed.issue && typeof value === 'object';
    const isUntidy = editable && isTypedObject && typed.text !== this.format(value);
    const tidy = (): void => replaceText(this.input as HTMLTextAreaElement, this.format(value));
    return html`
      ${super.drawInput()}
      ${isUntidy ? drawFieldButton(this, editorWords.tidy, tidy) : nothing}`;
  }

  protected override get inputAttributes(): Attributes {
    return jsonAttributes(this.field.spec);
  }
}
