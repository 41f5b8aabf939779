/** Marks a tab, a step or a panel that has an error inside, which may be out of sight. */
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { html, type TemplateResult } from 'lit-html';
import { structureWords } from '../../../i18n/en/structure.js';
import type { Locale } from '../../../i18n/locale.js';
import type { FieldState } from '../../../model/field-state.js';

const verdicts = new WeakMap<FieldState, ReadonlySignal<boolean>>();

/** Whether an error is shown at the field or inside it. An element that asks is drawn again only when that changes. */
export function showsErrors(field: FieldState): boolean {
  let verdict = verdicts.get(field);
  if (!verdict) {
    verdict = computed(() => field.invalid || field.children.value.some(showsErrors));
    verdicts.set(field, verdict);
  }
  return verdict.value;
}

/** The mark, with words for screen readers that follow the name before it. */
export const drawErrorMark = (locale: Locale): TemplateResult =>
  html`<span class="df-error-mark"><span class="df-unseen">, ${locale.text(structureWords.hasErrors)}</span></span>`;
