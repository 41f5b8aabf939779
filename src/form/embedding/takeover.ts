import { redraw } from '../../controls/signal-element.js';
import type { FieldState } from '../../model/field-state.js';
import { isError } from '../../model/issue.js';
import { entriesOf } from '../../view/page/entries.js';
import { PageFill } from '../../view/page/fill.js';
import { OWN, placeOf } from '../../view/page/names.js';
import type { Message } from '../../view/messages.js';
import { Part } from './part.js';
import { isToggle, ServedForm } from './served-form.js';
import { loadTags } from '../../controls/loader.js';

/** Milliseconds between looks at a person who is in the middle of something. */
const PAUSE = 100;

/** The field whose input has this name. Of several on one value, it is the innermost. */
function fieldNamed({ seen, names }: PageFill, name: string): FieldState | undefined {
  return [...seen].findLast((field) => {
    const {
      cell,
      spec: { type },
    } = field;
    if (!cell) return false;
    const own = type === 'variant' ? OWN.branch + names.part(field) : names.input(field);
    return own === name || (type === 'range' && name.startsWith(`${own}[`));
  });
}

const labelOf = (element: Element): string => element.ariaLabel ?? element.textContent.trim();

/** Notes the selection, and gives what sets it in the live input. A mask or an editor spells the text anew, where only its end is the same place. */
function caretOf({
  value,
  selectionStart: start,
  selectionEnd: end,
  selectionDirection,
}: HTMLInputElement): (live: HTMLInputElement) => void {
  return (live) => {
    if (start == null) return;
    if (live.isContentEditable) {
      getSelection()?.selectAllChildren(live);
      getSelection()?.collapseToEnd();
    } else if (live.selectionStart == null) return;
    else if (start === value.length) live.setSelectionRange(live.value.length, live.value.length);
    else live.setSelectionRange(start, end, selectionDirection ?? undefined);
  };
}

/** Puts the live form, which is hidden meanwhile, in the place of the one that a server drew, with all that a person has done there. */
export default class Takeover extends Part {
  protected connect(until: AbortSignal): void {
    const { services, model } = this.submission;
    const { form } = services;
    const element = form.querySelector<HTMLFormElement>(':scope > .df-served');
    if (!element) return;
    const served = new ServedForm(element);
    let isComposing = false;
    for (const type of ['compositionstart', 'compositionend'])
      form.addEventListener(type, () => (isComposing = type.endsWith('start')), { signal: until });
    served.keepEvents();
    const summary = served.messages.length && loadTags(['df-summary']);

    const attempt = async (): Promise<void> => {
      await summary;
      await services.settled();
      // Metadata that can't be loaded leaves a form that still works.
      if (until.aborted || !element.isConnected || !model.top.peek()) return;
      if (isComposing || form.matches(':active') || served.hasUnreadable) setTimeout(attempt, PAUSE);
      else this.#swap(served);
    };
    void attempt();
  }

  get #active(): HTMLInputElement | null {
    return (this.submission.services.form.getRootNode() as Document).activeElement as HTMLInputElement | null;
  }

  /** All in one task, so that no key falls between the two forms. */
  #swap(served: ServedForm): void {
    const { model, services } = this.submission;
    const { changed, refused, openPages } = served;
    const fill = new PageFill(model, entriesOf(new FormData(served.element)), served.lang);
    const pages = [...fill.seen].filter(
      (field) => /^(tabs|steps)$/.test(field.parent?.spec.type ?? '') && openPages.has(placeOf(field)),
    );
    const focused = served.contains(this.#active) ? this.#active : null;
    const field = focused?.name ? fieldNamed(fill, focused.name) : undefined;
    const placeCaret = focused && caretOf(focused);

    services.waitFor(fill.apply((name) => changed.has(name) || refused.has(name)));
    this.#showMessages(
      served.messages,
      new Set([...fill.edited].filter((each) => changed.has(fill.names.input(each))).map(({ path }) => path)),
    );
    served.remove();
    services.form.requestUpdate();
    redraw();
    // Backwards, so that the first is left open where all were.
    for (const page of pages.reverse()) this.#reveal(page, page.parent!);
    for (let outer = field?.parent; outer; outer = outer.parent) this.#reveal(field!, outer);
    redraw();
    if (!focused) return;
    this.#twinOf(focused, field)?.focus({ preventScroll: true });
    if (this.#active) placeCaret!(this.#active);
  }

  #reveal(inner: FieldState, outer: FieldState): void {
    const { elements } = this.submission.services;
    const element = elements.get(inner);
    if (element) elements.get(outer)?.reveal?.(element);
  }

  /** What stands in the live form for an element of the served one. */
  #twinOf(served: HTMLInputElement, field?: FieldState): HTMLElement | null | undefined {
    const { form, elements } = this.submission.services;
    if (served.matches('.df-summary')) return form.querySelector<HTMLElement>('.df-summary[tabindex]');
    if (!field)
      return [...form.querySelectorAll<HTMLElement>('button, a, summary')].find(
        (other) => labelOf(other) === labelOf(served) && other.offsetParent,
      );
    const element = elements.get(field);
    return (
      [...(element?.querySelectorAll('input') ?? [])].find(
        (input) => isToggle(input) && input.value === served.value,
      ) ?? element
    );
  }

  /** The form's own rules say again what they can, so that those messages go as soon as they are put right. */
  #showMessages(messages: readonly Message[], edited: ReadonlySet<string>): void {
    const { model, services, refused } = this.submission;
    const served = new Set(messages.map(({ path, code }) => `${code} ${path}`));
    model.show(model.inputs.filter(({ path, issues }) => issues.some(({ code }) => served.has(`${code} ${path}`))));
    const said = new Set(model.findings.map(({ path, issue }) => `${issue.code} ${path}`));
    services.form.showMessages(messages.filter(({ path, code }) => !edited.has(path) && !said.has(`${code} ${path}`)));
    refused.value = new Set(model.findings.filter(({ issue }) => isError(issue)).map(({ field }) => field));
  }
}
