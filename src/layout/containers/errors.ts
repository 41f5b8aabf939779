import { computed, type ReadonlySignal } from '@preact/signals-core';
import { html } from 'lit';
import { structureWords } from '../../i18n/en/structure.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';

const known = new WeakMap<FieldState, ReadonlySignal<boolean>>();

/** Whether an error is shown at the field or inside it. Whoever asks is woken only when that changes. */
export function showsErrors(field: FieldState): boolean {
  if (!known.has(field))
    known.set(
      field,
      computed(() => field.invalid || field.children.value.some(showsErrors)),
    );
  return known.get(field)!.value;
}

/** Marks a tab, step or panel that has an error inside. */
export const drawErrorMark = (locale: Locale): unknown =>
  html`<span class="df-error-mark"><span class="df-unseen">, ${locale.text(structureWords.hasErrors)}</span></span>`;
