/** Puts the live form in the place of the one that a server drew, with all that a person has done there meanwhile. */
import { loadTags } from '../../controls/loader.js';
import { redraw } from '../../controls/signal-element.js';
import type { FieldState } from '../../model/field-state.js';
import { isError } from '../../model/issue.js';
import type { Message } from '../../view/messages.js';
import { entriesOf } from '../../view/page/entries.js';
import { PageFill } from '../../view/page/fill.js';
import { OWN, placeOf } from '../../view/page/names.js';
import { enterEarlierEdits } from './earlier-edits.js';
import { EmbeddingPart } from './part.js';
import { isToggle, ServedForm } from './served-form.js';

/** The time between looks at a person who is in the middle of something. */
const PAUSE_MS = 100;

/** The field whose input has this name. Of several on one value, it is the innermost. */
function fieldNamed({ seen, names }: PageFill, name: string): FieldState | undefined {
  return [...seen].findLast((field) => {
    if (!field.cell) return false;
    const own = field.spec.type === 'variant' ? OWN.branch + names.part(field) : names.input(field);
    return own === name || (field.type.plainInput === 'range' && name.startsWith(`${own}[`));
  });
}

const labelOf = (element: Element): string => element.ariaLabel ?? element.textContent.trim();

/** Notes the selection in a served input, and returns the function that makes the same one in the live input. */
function rememberCaret(served: HTMLInputElement): (live: HTMLInputElement) => void {
  const { value, selectionStart: start, selectionEnd: end, selectionDirection } = served;
  return (live) => {
    if (start == null) return;
    // A mask or an editor spells the text anew, and only its end is still the same place.
    if (live.isContentEditable) {
      getSelection()?.selectAllChildren(live);
      getSelection()?.collapseToEnd();
    } else if (live.selectionStart != null) {
      if (start === value.length) live.setSelectionRange(live.value.length, live.value.length);
      else live.setSelectionRange(start, end, selectionDirection ?? undefined);
    }
  };
}

/**
 * Waits, with the live form hidden, until that is drawn and the person is between two keys. Then it swaps the forms.
 */
export default class TakeoverPart extends EmbeddingPart {
  protected start(until: AbortSignal): void {
    const { services, model } = this.flow;
    const { form } = services;
    const element = form.querySelector<HTMLFormElement>(':scope > .df-served');
    if (!element) return;
    const served = new ServedForm(element);
    served.keepEvents();
    const summaryLoaded = loadTags(served.messages.length ? ['df-summary'] : []);

    let isComposing = false;
    const noteComposition = ({ type }: Event): void => {
      isComposing = type === 'compositionstart';
    };
    form.addEventListener('compositionstart', noteComposition, { signal: until });
    form.addEventListener('compositionend', noteComposition, { signal: until });

    const attempt = async (): Promise<void> => {
      await summaryLoaded;
      await services.settled();
      // Metadata that can't be loaded leaves a form that still works.
      if (until.aborted || !element.isConnected || !model.top.peek()) return;
      if (isComposing || form.matches(':active') || served.hasUnreadable) setTimeout(attempt, PAUSE_MS);
      else this.#swap(served);
    };
    void attempt();
  }

  get #active(): HTMLInputElement | null {
    return (this.flow.services.form.getRootNode() as Document).activeElement as HTMLInputElement | null;
  }

  /** All in one task, so that no key falls between the two forms. */
  #swap(served: ServedForm): void {
    const { model, services } = this.flow;
    const fill = new PageFill(model, entriesOf(new FormData(served.element)), served.lang);
    const { openPages } = served;
    const pages = [...fill.seen].filter((field) => field.parent?.type.hasPages && openPages.has(placeOf(field)));
    const focused = served.contains(this.#active) ? this.#active : null;
    const field = focused?.name ? fieldNamed(fill, focused.name) : undefined;
    const placeCaret = focused && rememberCaret(focused);

    this.#takeAnswers(served, fill);
    served.remove();
    services.form.requestUpdate();
    redraw();
    // Backwards, so that the first is left open where all were.
    for (const page of pages.reverse()) this.#reveal(page, page.parent!);
    for (let outer = field?.parent; outer; outer = outer.parent) this.#reveal(field!, outer);
    redraw();
    if (!focused) return;
    this.#twinOf(focused, field)?.focus({ preventScroll: true });
    if (this.#active) placeCaret?.(this.#active);
  }

  #takeAnswers({ changed, refused, messages }: ServedForm, fill: PageFill): void {
    const { model, services } = this.flow;
    enterEarlierEdits(model, () => services.waitFor(fill.apply((name) => changed.has(name) || refused.has(name))));
    const edited = [...fill.edited].filter((field) => changed.has(fill.names.input(field)));
    this.#showMessages(messages, new Set(edited.map(({ path }) => path)));
  }

  #reveal(inner: FieldState, outer: FieldState): void {
    const { elements } = this.flow.services;
    const element = elements.get(inner);
    if (element) elements.get(outer)?.reveal?.(element);
  }

  /** What stands in the live form for an element of the served one. */
  #twinOf(served: HTMLInputElement, field?: FieldState): HTMLElement | null | undefined {
    const { form, elements } = this.flow.services;
    if (served.matches('.df-summary')) return form.querySelector<HTMLElement>('.df-summary[tabindex]');
    if (!field) {
      const buttons = [...form.querySelectorAll<HTMLElement>('button, a, summary')];
      return buttons.find((button) => labelOf(button) === labelOf(served) && button.offsetParent);
    }
    const element = elements.get(field);
    const inputs = [...(element?.querySelectorAll('input') ?? [])];
    return inputs.find((input) => isToggle(input) && input.value === served.value) ?? element;
  }

  /** The form's own rules say again what they can, so that those messages go as soon as they are put right. */
  #showMessages(messages: readonly Message[], editedPaths: ReadonlySet<string>): void {
    const { model, services } = this.flow;
    const served = new Set(messages.map(({ path, code }) => `${code} ${path}`));
    model.show(model.inputs.filter(({ path, issues }) => issues.some(({ code }) => served.has(`${code} ${path}`))));
    const said = new Set(model.findings.map(({ path, issue }) => `${issue.code} ${path}`));
    const unsaid = messages.filter(({ path, code }) => !editedPaths.has(path) && !said.has(`${code} ${path}`));
    services.form.showMessages(unsaid);
    const errors = model.findings.filter(({ issue }) => isError(issue));
    services.refused.value = new Set(errors.map(({ field }) => field));
  }
}
