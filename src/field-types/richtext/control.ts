/** The element of the `richtext` type. */
import { untracked } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { Control } from '../../controls/control.js';
import proseStyles from '../../controls/html/prose.css';
import { drawProse, WITH_STYLES } from '../../controls/html/prose.js';
import toolbarStyles from '../../controls/toolbar/toolbar.css';
import { drawToolbar, type Tool } from '../../controls/toolbar/toolbar.js';
import { asText } from '../../definition/data.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawEditor } from '../../view/templates/editor.js';
import { RichTextEditor } from './editor.js';
import { LinkBar } from './link-bar.js';
import styles from './richtext.css';
import { rowsOf } from './rows.js';
import { formatTools } from './tools.js';

/** HTML, edited as it looks. */
export default class RichText extends Control {
  static override sheets = [proseStyles, toolbarStyles, styles];

  protected override readonly isGroup = true;
  readonly #linkBar = new LinkBar(this);
  /** There is one only while the field can be edited. */
  #editor?: RichTextEditor;
  /** The value that the editor stands for, and the editor's own spelling of it. They differ until the first edit. */
  #shown?: { value: string; markup: string };

  override connectedCallback(): void {
    super.connectedCallback();
    this.#editor?.showStyles();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopEditor();
  }

  /** Typed text comes first, as a `valueFormat` may give it back in another spelling. */
  get #value(): string {
    return this.field.typed?.text ?? asText(this.field.value);
  }

  get #tools(): Tool[] {
    const link: Tool = {
      name: 'link',
      isOn: !!this.#editor?.around('a'),
      use: () => this.#linkBar.open(this.#editor!),
    };
    return [...formatTools(() => this.#editor), link];
  }

  protected override get focusTarget(): HTMLElement | null {
    return this.field.disabled ? null : this.input;
  }

  #drawValue(): unknown {
    return drawProse(this.#value, undefined, WITH_STYLES);
  }

  protected override drawAnswer(): unknown {
    return this.#value && html`<div class="df-prose">${this.#drawValue()}</div>`;
  }

  protected drawInput(): unknown {
    const { editable, spec } = this.field;
    if (!editable) return drawEditor(html`<div class="df-control df-prose df-richtext">${this.#drawValue()}</div>`);
    const locale = this.services.locale.value;
    const placeholder = !this.#value && spec.placeholder;
    // What stands inside the control is the editor's to draw.
    const content = html`
      ${this.#linkBar.draw(locale)}
      <div class="df-control df-prose df-richtext" data-placeholder=${placeholder || nothing}></div>`;
    return drawEditor(content, drawToolbar(this.#tools, locale, `${this.uid}-l`));
  }

  protected override get inputAttributes(): Attributes {
    const { placeholder, tabIndex = 0 } = this.field.spec;
    return {
      role: 'textbox',
      'aria-multiline': true,
      'aria-placeholder': placeholder,
      tabindex: !this.field.disabled && tabIndex,
    };
  }

  protected override updated(): void {
    if (!this.field.editable || this.isViewed) this.#stopEditor();
    super.updated();
  }

  protected override syncInput(input: HTMLElement): void {
    const value = this.#value;
    input.style.setProperty('--_rows', String(rowsOf(this.field.spec)));
    if (!this.field.editable || value === this.#shown?.value) return;
    this.#editor ??= this.#startEditor(input);
    this.#editor.load(value);
    this.#shown = { value, markup: this.#editor.markup };
  }

  #startEditor(input: HTMLElement): RichTextEditor {
    const editor = new RichTextEditor(input);
    editor.addEventListener('input', () => this.#take(editor.markup));
    // The tools show the formats at the caret.
    editor.addEventListener('pathChange', () => this.requestUpdate());
    for (const key of ['Ctrl-k', 'Meta-k']) {
      editor.setKeyHandler(key, (_editor, event) => {
        event.preventDefault();
        this.#linkBar.open(editor);
      });
    }
    return editor;
  }

  #take(markup: string): void {
    // Squire tells of any change to its element, ours included.
    if (!this.#shown || markup === this.#shown.markup) return;
    this.#shown = { value: markup, markup };
    this.field.edit(markup, { text: markup });
  }

  #stopEditor(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
    this.#shown = undefined;
    untracked(() => this.#linkBar.close());
  }
}
