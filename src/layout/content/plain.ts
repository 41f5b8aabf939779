import { html, nothing } from 'lit';
import { safeAddress } from '../../definition/address.js';
import { contentWords } from '../../i18n/en/content.js';
import { surroundWords } from '../../i18n/en/surround.js';
import buttonStyles from '../button.css';
import { drawButton } from '../button.js';
import { keepFocusIn } from '../keep-focus.js';
import { Content } from './content.js';

const HEADINGS = [
  (inner: unknown) => html`<h1 class="df-heading">${inner}</h1>`,
  (inner: unknown) => html`<h2 class="df-heading">${inner}</h2>`,
  (inner: unknown) => html`<h3 class="df-heading">${inner}</h3>`,
  (inner: unknown) => html`<h4 class="df-heading">${inner}</h4>`,
  (inner: unknown) => html`<h5 class="df-heading">${inner}</h5>`,
  (inner: unknown) => html`<h6 class="df-heading">${inner}</h6>`,
];

/** The content types that need no library. */
export default class PlainContent extends Content {
  static override sheets = [...Content.sheets, buttonStyles];

  override connectedCallback(): void {
    super.connectedCallback();
    keepFocusIn(this);
  }

  protected draw(): unknown {
    const { description, help } = this.field.spec;
    return html`${this.#drawItself()}${[description, help].map((hint) => (hint ? html`<p class="df-hint">${hint}</p>` : nothing))}`;
  }

  #drawItself(): unknown {
    const { text } = this;
    switch (this.field.spec.type) {
      case 'heading':
        return this.#drawHeading();
      case 'image':
        return this.#drawImage();
      case 'link':
        return this.#drawLink();
      case 'button':
        return this.#drawButton();
      case 'iframe':
        return this.#drawFrame();
      case 'icon':
        return html`<span class="df-lone-icon" role=${text ? 'img' : nothing} aria-label=${text || nothing}>${this.icon()}</span>`;
      default:
        return html`<p class="df-paragraph">${this.icon()}${text}</p>`;
    }
  }

  #drawHeading(): unknown {
    const { spec, form } = this.field;
    // The form's title is a heading of level 2.
    const { level = form.compiled.definition.title ? 3 : 2 } = spec;
    return this.text ? HEADINGS[Math.min(Math.max(Math.round(level), 1), 6) - 1]!([this.icon(), this.text]) : nothing;
  }

  #drawImage(): unknown {
    const address = safeAddress(this.field.spec.url, 'image');
    return address
      ? html`<img class="df-image" loading="lazy" src=${address} alt=${this.text}>`
      : html`<p class="df-hint">${this.text}</p>`;
  }

  #drawLink(): unknown {
    const { spec, disabled } = this.field;
    const address = safeAddress(spec.url);
    const text = this.text || address;
    if (!address || disabled) return html`<p class="df-paragraph">${this.icon()}${text}</p>`;
    // Following it in the same tab would lose the answers.
    const target = /^\s*(#|mailto:|tel:)/i.test(address) ? nothing : '_blank';
    return html`<a class=${spec.variant ? 'df-button' : 'df-lone-link'} data-variant=${spec.variant ?? nothing} href=${address} target=${target} rel="noopener">${this.icon()}${text}</a>`;
  }

  #drawButton(): unknown {
    const { spec, disabled } = this.field;
    const { variant, icon, url, tooltip, accessKey, label = this.text, name = label } = spec;
    return drawButton(
      { variant, icon, url, tooltip, accessKey },
      label || (spec.validates ? this.t(surroundWords.submit) : name),
      disabled,
      () => void this.#press(name),
    );
  }

  async #press(name: string): Promise<void> {
    const { field, services } = this;
    const { validates, confirm: question } = field.spec;
    if (validates && !(await field.form.validate(field.parent)))
      return void services.focusField(field.parent!.inputs.find((input) => input.invalid)!);
    if (!question || confirm(question)) services.act(name);
  }

  /** Without `allow-same-origin`, a framed page of the host's own site can't reach the form or lift its sandbox. */
  #drawFrame(): unknown {
    const { url = '', label } = this.field.spec;
    if (!safeAddress(url) || /^\s*(mailto|tel):/i.test(url)) return html`<p class="df-hint">${this.text}</p>`;
    return html`<iframe class="df-iframe" sandbox="allow-scripts allow-forms allow-popups" referrerpolicy="strict-origin-when-cross-origin" loading="lazy" title=${label || this.text || this.t(contentWords.frame)} src=${url}></iframe>`;
  }

  protected override drawn(): void {
    const { rows } = this.field.spec;
    super.drawn();
    this.querySelector('iframe')?.style.setProperty('height', rows ? `${rows}lh` : null);
  }
}
