import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { editorWords } from '../../i18n/en/editor.js';
import { markdownToHtml } from '../../view/markdown.js';
import type { Attributes } from '../../controls/dom.js';
import proseStyles from '../../controls/html/prose.css';
import { drawProse } from '../../controls/html/prose.js';
import Textarea from '../textarea/control.js';
import { replaceText } from '../../controls/toolbar/replace-text.js';
import toolbarStyles from '../../controls/toolbar/toolbar.css';
import { drawToolbar, type ToolName } from '../../controls/toolbar/toolbar.js';
import styles from './markdown-editor.css';
import { MARKUP } from './markup.js';

const SHORTCUTS: Record<string, ToolName> = { b: 'bold', i: 'italic', k: 'link' };

/** Markdown as text, with a preview that follows it. */
export default class MarkdownEditor extends Textarea {
  static override sheets = [proseStyles, toolbarStyles, styles];

  readonly #isPreviewed = signal(false);

  protected override drawAnswer(): unknown {
    return this.text && html`<div class="df-prose">${drawProse(this.text, markdownToHtml)}</div>`;
  }

  #use(name: ToolName): void {
    const input = this.input as HTMLTextAreaElement;
    const { start, end, text, selected } = MARKUP[name]!(input.value, input.selectionStart, input.selectionEnd);
    replaceText(input, text, start, end);
    input.setSelectionRange(start + selected[0], start + selected[1]);
  }

  #onKey(event: KeyboardEvent): void {
    const name = (event.ctrlKey || event.metaKey) && !event.altKey && this.field.editable && SHORTCUTS[event.key];
    if (!name) return;
    event.preventDefault();
    this.#use(name);
  }

  protected override drawInput(): unknown {
    const { field, uid } = this;
    const isPreviewed = this.#isPreviewed.value;
    const tools = (Object.keys(MARKUP) as ToolName[]).map((name) => ({ name, use: () => this.#use(name) }));
    return html`
      <div class="df-box df-editor">
        <div class="df-editor-bar">
          ${field.editable ? drawToolbar(tools, this.services.locale.value, `${uid}-l`) : nothing}
          <button type="button" class="df-tool df-worded df-previewer" aria-pressed=${isPreviewed} aria-describedby="${uid}-l" ?disabled=${field.disabled} @click=${() => (this.#isPreviewed.value = !isPreviewed)}>${this.t(editorWords.preview)}</button>
        </div>
        <textarea class="df-control" @input=${this.onInput} @change=${this.onInput} @keydown=${this.#onKey}></textarea>
        ${isPreviewed ? html`<div class="df-preview" role="group" aria-label=${this.t(editorWords.preview)}>${this.drawAnswer() || html`<p class="df-hint">${this.t(editorWords.nothingToPreview)}</p>`}</div>` : nothing}
      </div>`;
  }

  protected override get inputAttributes(): Attributes {
    return { ...super.inputAttributes, rows: this.field.spec.rows ?? 6 };
  }
}
