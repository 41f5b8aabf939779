/** The element of the `markdown-editor` type. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import proseStyles from '../../controls/html/prose.css';
import { drawProse } from '../../controls/html/prose.js';
import { shortcutLetter } from '../../controls/shortcut.js';
import { replaceText } from '../../controls/toolbar/replace-text.js';
import toolbarStyles from '../../controls/toolbar/toolbar.css';
import { drawToolbar, type ToolName } from '../../controls/toolbar/toolbar.js';
import { editorWords } from '../../i18n/en/editor.js';
import { markdownToHtml } from '../../view/markdown.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawEditor } from '../../view/templates/editor.js';
import { areaAttributes, EDITOR_ROWS } from '../textarea/attributes.js';
import Textarea from '../textarea/control.js';
import styles from './markdown-editor.css';
import { MARKDOWN_EDITS } from './markup.js';

const TOOL_NAMES = Object.keys(MARKDOWN_EDITS) as ToolName[];
/** The tool that each letter uses, with Ctrl or Command. */
const SHORTCUTS: Record<string, ToolName> = { b: 'bold', i: 'italic', k: 'link' };

/** Markdown as text, with a preview that follows it. */
export default class MarkdownEditor extends Textarea {
  static override sheets = [proseStyles, toolbarStyles, styles];

  readonly #isPreviewed = signal(false);

  #use(name: ToolName): void {
    const input = this.input as HTMLTextAreaElement;
    const { start, end, text, selected } = MARKDOWN_EDITS[name]!(input.value, input.selectionStart, input.selectionEnd);
    const [from, to] = selected;
    replaceText(input, text, start, end);
    input.setSelectionRange(start + from, start + to);
  }

  #onKey(event: KeyboardEvent): void {
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
    const name = !event.shiftKey && SHORTCUTS[shortcutLetter(event)];
    if (!isShortcut || !name || !this.field.editable) return;
    event.preventDefault();
    this.#use(name);
  }

  #togglePreview(): void {
    this.#isPreviewed.value = !this.#isPreviewed.value;
  }

  protected override drawAnswer(): unknown {
    return this.text && html`<div class="df-prose">${drawProse(this.text, markdownToHtml)}</div>`;
  }

  #drawTools(): unknown {
    const { field, uid } = this;
    const tools = TOOL_NAMES.map((name) => ({ name, use: () => this.#use(name) }));
    return html`
      ${field.editable ? drawToolbar(tools, this.services.locale.value, `${uid}-l`) : nothing}
      <button
        type="button"
        class="df-tool df-worded df-previewer"
        aria-pressed=${this.#isPreviewed.value}
        aria-describedby="${uid}-l"
        ?disabled=${field.disabled}
        @click=${this.#togglePreview}
      >${this.t(editorWords.preview)}</button>`;
  }

  #drawPreview(): unknown {
    const preview = this.drawAnswer() || html`<p class="df-hint">${this.t(editorWords.nothingToPreview)}</p>`;
    return html`<div class="df-preview" role="group" aria-label=${this.t(editorWords.preview)}>${preview}</div>`;
  }

  protected override drawInput(): unknown {
    const content = html`
      <textarea class="df-control" @input=${this.onInput} @change=${this.onInput} @keydown=${this.#onKey}></textarea>
      ${this.#isPreviewed.value ? this.#drawPreview() : nothing}`;
    return drawEditor(content, this.#drawTools());
  }

  protected override get inputAttributes(): Attributes {
    return areaAttributes(this.field.spec, EDITOR_ROWS);
  }
}
