import { untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../controls/dom.js';
import proseStyles from '../../controls/html/prose.css';
import { drawProse } from '../../controls/html/prose.js';
import toolbarStyles from '../../controls/toolbar/toolbar.css';
import { drawToolbar } from '../../controls/toolbar/toolbar.js';
import { Editor } from './editor.js';
import { LinkBar } from './link-bar.js';
import styles from './richtext.css';
import { formatTools } from './tools.js';

/** HTML, edited as it looks. */
export default class RichText extends Control {
  static override sheets = [proseStyles, toolbarStyles, styles];

  protected override readonly isGroup = true;
  readonly #links = new LinkBar(this);
  #editor?: Editor;
  /** The value that the editor stands for, and the editor's own spelling of it. They differ until the first edit. */
  #shown?: { value: string; markup: string };

  /** What was typed, where a `valueFormat` would give it back in another spelling. */
  get #value(): string {
    return this.field.typed?.text ?? asText(this.field.value);
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.field.disabled ? null : this.input;
  }

  protected override drawAnswer(): unknown {
    return this.#value && html`<div class="df-prose">${drawProse(this.#value)}</div>`;
  }

  protected drawInput(): unknown {
    if (!this.field.editable)
      return html`<div class="df-box df-editor"><div class="df-control df-prose df-richtext">${drawProse(this.#value)}</div></div>`;
    const locale = this.services.locale.value;
    const link = {
      name: 'link',
      isOn: !!this.#editor?.around('a'),
      use: () => this.#links.open(this.#editor!),
    } as const;
    return html`
      <div class="df-box df-editor">
        <div class="df-editor-bar">${drawToolbar([...formatTools(() => this.#editor), link], locale, `${this.uid}-l`)}</div>
        ${this.#links.draw(locale)}
        <div class="df-control df-prose df-richtext" data-placeholder=${(!this.#value && this.field.spec.placeholder) || nothing}></div>
      </div>`;
  }

  protected override get inputAttributes(): Attributes {
    const {
      disabled,
      spec: { placeholder, tabIndex = 0 },
    } = this.field;
    return {
      role: 'textbox',
      'aria-multiline': true,
      'aria-placeholder': placeholder,
      tabindex: !disabled && tabIndex,
    };
  }

  protected override updated(): void {
    if (!this.field.editable || this.isViewed) this.#stop();
    super.updated();
  }

  protected override syncInput(input: HTMLElement): void {
    const value = this.#value;
    input.style.setProperty('--_rows', String(this.field.spec.rows ?? 5));
    if (!this.field.editable || value === this.#shown?.value) return;
    const editor = (this.#editor ??= this.#start(input));
    editor.load(value);
    this.#shown = { value, markup: editor.markup };
  }

  #start(input: HTMLElement): Editor {
    const editor = new Editor(input);
    // Squire tells of any change to its element, ours included.
    editor.addEventListener('input', () => {
      const { markup } = editor;
      if (!this.#shown || markup === this.#shown.markup) return;
      this.#shown = { value: markup, markup };
      this.field.edit(markup, { text: markup });
    });
    editor.addEventListener('pathChange', () => this.requestUpdate());
    for (const key of ['Ctrl-k', 'Meta-k'])
      editor.setKeyHandler(key, (_, event) => (event.preventDefault(), this.#links.open(editor)));
    return editor;
  }

  #stop(): void {
    this.#editor?.destroy();
    this.#editor = this.#shown = undefined;
    untracked(() => this.#links.close());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop();
  }
}
