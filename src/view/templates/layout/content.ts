/** What all fields that hold no answer share, and the frame of those whose text is HTML or Markdown. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { asText } from '../../../definition/data.js';
import type { FieldState } from '../../../model/field-state.js';

/** What `compute` gives, else the `text`, else the label. */
export function contentText(field: FieldState): string {
  const { compute, text, label } = field.spec;
  return compute ? asText(field.value) : (text ?? label ?? '');
}

/** A line of small print, if there is any text. */
export const drawHint = (text?: string): unknown => (text ? html`<p class="df-hint">${text}</p>` : nothing);

/** Whether the field's HTML may keep its classes. Computed text may not, as it can hold answers. */
export const keepsClasses = (field: FieldState): boolean => !field.spec.compute;

/** HTML that has been sanitised already, above the field's description and help. */
export const drawProseContent = (field: FieldState, prose: unknown): TemplateResult =>
  html`<div class="df-prose">${prose}</div>${drawHint(field.spec.description)}${drawHint(field.spec.help)}`;
