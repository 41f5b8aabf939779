/** The box of an editor: rich text or Markdown under a bar of tools. */
import { html, nothing, type TemplateResult } from 'lit-html';

/** The bar is left out where there are no `tools`. */
export function drawEditor(content: unknown, tools?: unknown, barClasses = 'df-editor-bar'): TemplateResult {
  const bar = tools ? html`<div class=${barClasses}>${tools}</div>` : nothing;
  return html`<div class="df-box df-editor">${bar}${content}</div>`;
}
