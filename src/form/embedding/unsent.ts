/** What a browser keeps of a form that has not been sent: its answers, and the steps and tabs that are open. */
import type { DrawnField } from '../../controls/services.js';
import { redraw } from '../../controls/signal-element.js';
import { own } from '../../definition/data.js';
import { applyDraft, toDraft, type Draft } from '../../model/draft.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import { isError } from '../../model/issue.js';
import { placeOf } from '../../view/page/names.js';
import type { SubmitFlow } from '../submit-flow.js';
import { enterEarlierEdits } from './earlier-edits.js';

type PagedField = DrawnField & { openIndex: number };

/** Whether there is anything to keep. The host's errors after a submit mean that its save failed. */
export const isUnsent = (model: FormModel): boolean =>
  model.dirty || (model.root.edited && model.notes.all.peek().some((note) => note.fromHost && isError(note.issue)));

/** The elements of steps and tabs, by their place in the form. */
function pagedElements({ model, services }: SubmitFlow): Map<string, PagedField> {
  const found = new Map<string, PagedField>();
  const visit = (field: FieldState): void => {
    const element = field.type.hasPages && services.elements.get(field);
    if (element && 'openIndex' in element) found.set(placeOf(field), element as PagedField);
    for (const child of field.children.peek()) visit(child);
  };
  const top = model.top.peek();
  if (top) visit(top);
  return found;
}

/** The open page of all steps and tabs that are not at their first. Reactive, for those that are drawn. */
export const openPagesOf = (flow: SubmitFlow): Record<string, number> =>
  Object.fromEntries(
    [...pagedElements(flow)].flatMap(([place, { openIndex }]) => (openIndex > 0 ? [[place, openIndex]] : [])),
  );

/** The draft of this moment. */
export const takeDraft = (flow: SubmitFlow): Draft => ({
  ...toDraft(flow.model, { dropsInlineFiles: true }),
  pages: openPagesOf(flow),
});

/** Restores the answers at once. Resolves when the form is drawn, and open where it was left. */
export async function restoreDraft(flow: SubmitFlow, draft: Draft): Promise<void> {
  enterEarlierEdits(flow.model, () => applyDraft(flow.model, draft));
  await flow.services.settled();
  for (const [place, element] of pagedElements(flow)) {
    const index = own(draft.pages, place);
    if (Number.isInteger(index)) element.openIndex = index as number;
  }
  redraw();
}
