import { effect, untracked } from '@preact/signals-core';
import { keyed } from 'lit/directives/keyed.js';
import { html, nothing } from 'lit';
import { nextId } from '../controls/dom.js';
import { registrations } from '../controls/registry.js';
import { PROPERTY, SignalElement, textAttribute } from '../controls/signal-element.js';
import { adoptStyles } from '../controls/styles.js';
import { copy } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import { loadChunk } from '../definition/load-chunk.js';
import type { Listening } from '../form/events.js';
import { Language } from '../form/language.js';
import { onAbort } from '../form/lifetime.js';
import { THEME } from '../form/theme/theme.js';
import { designerWords as words } from '../i18n/en/designer.js';
import buttons from '../layout/button.css';
import type { OptionSource, Validator } from '../model/form-model.js';
import styles from './designer.css';
import { diagnose, itemAt } from './document/open.js';
import { handleKey } from './keyboard.js';
import { followPointer } from './pointer.js';
import side from './side.css';
import { Storage } from './storage.js';
import { drawBar, drawDesk, drawNotice } from './view.js';
import { Workspace } from './workspace.js';

export type DesignerEventMap = Record<'input' | 'change', CustomEvent<{ value: unknown }>>;

/** The width, in `em`, from which the canvas has a panel on either side. */
const WIDE = 62.5;

/** The events of the forms and controls inside, which are not the host's business. */
const INNER_EVENTS = ['input', 'change', 'submit', 'beforesubmit', 'beforerender', 'validchange', 'action'];

/**
 * A visual designer of forms. It opens metadata in any format, and saves a definition, or a Loopar tree when it was given one.
 *
 * @tag df-designer
 * @fires {CustomEvent<{value: unknown}>} input - Just before each `change`.
 * @fires {CustomEvent<{value: unknown}>} change - Once for each edit, undo or import; never for the host's own assignment.
 */
export class Designer extends SignalElement {
  /** @internal */
  static override properties = {
    value: { ...textAttribute(), noAccessor: true },
    format: textAttribute(),
    draftKey: textAttribute('draft-key'),
    context: PROPERTY,
    sources: PROPERTY,
    validators: PROPERTY,
  };
  /** @internal */
  static override sheets = [buttons, styles, side];

  /** The name of the value's format, in the place of detection. @attr format */
  declare format?: string;
  /** The host's data, for reading metadata and for the preview. */
  declare context: unknown;
  /** The preview's providers of options. */
  declare sources?: Record<string, OptionSource>;
  /** The preview's named rules. */
  declare validators?: Record<string, Validator>;
  /** Keeps unsaved work in the browser under this key, and restores it. @attr draft-key */
  declare draftKey?: string;
  /** An import may not change the shape of the value. @internal */
  declare keepsFormat?: boolean;
  /** @ignore */
  declare addEventListener: Listening<DesignerEventMap>;
  /** @ignore */
  declare removeEventListener: Listening<DesignerEventMap>;

  readonly #uid = nextId();
  readonly #language: Language = new Language(this, (work) => this.#space.waitFor(work));
  readonly #space: Workspace = new Workspace(this, this.#language.locale);
  readonly #storage = new Storage(this.#space, this);
  #connection?: AbortController;

  constructor() {
    super();
    const storage = this.#storage;
    storage.reopen();
    this.#space.editor.onChange = () => {
      const design = this.#space.editor.design.peek();
      // A host that does not look at the value pays nothing for it.
      const detail = {
        get value(): unknown {
          return storage.valueOf(design);
        },
      };
      storage.edited();
      for (const type of ['input', 'change'])
        this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    };
  }

  /** The form. It takes any format, as data or JSON text; setting an equal one does nothing, and another one clears the history. @attr value */
  get value(): unknown {
    return this.#storage.value;
  }

  set value(value: unknown) {
    this.#storage.value = value;
  }

  /** What opening the form changed or left out, and then what is wrong with it now. */
  get diagnostics(): Diagnostic[] {
    return [
      ...copy(this.#storage.findings),
      ...this.#space.problems.peek().map(({ severity, at, text }) => ({ severity, at, text })),
    ];
  }

  /** Resolves when the value has been opened and everything is drawn. */
  override get updateComplete(): Promise<boolean> {
    return this.#space.settled().then(() => true);
  }

  /** Takes back the last edit. Returns whether there was one. */
  undo(): boolean {
    return this.#space.editor.undo();
  }

  /** Makes the last undone edit again. Returns whether there was one. */
  redo(): boolean {
    return this.#space.editor.redo();
  }

  /** Focuses the selected item on the canvas. */
  override focus(): void {
    this.#space.focusSelection();
  }

  protected override propertyChanged(name: string): void {
    if (name === 'draftKey') this.#space.waitFor(this.#storage.offerDraft());
    if ((name === 'format' || name === 'context') && !this.#storage.isEdited) this.#storage.reopen();
  }

  /** @internal */
  override connectedCallback(): void {
    const { signal: until } = (this.#connection = new AbortController());
    const space = this.#space;
    const observer = new ResizeObserver(() => this.#fit());
    this.classList.add('df-theme');
    adoptStyles(this, THEME, true);
    this.#language.connect(until);
    super.connectedCallback();
    const surface = this.querySelector<HTMLElement>(':scope > .dfd')!;
    this.#fit();
    observer.observe(this);
    onAbort(until, () => observer.disconnect());
    onAbort(
      until,
      effect(() => this.#check()),
    );
    followPointer(space, until);
    for (const type of INNER_EVENTS)
      surface.addEventListener(type, (event) => event.stopPropagation(), { signal: until });
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.#storage.drafts.save(), { signal: until, capture: true });
    // Without it, buttons and keys still do everything.
    space.waitFor(
      loadChunk(() => import('./dragging.js')).then(
        ({ enableDragging }) => until.aborted || enableDragging(space, surface, until),
      ),
    );
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#storage.drafts.save();
  }

  /** While it is hidden it has no width, and keeps the layout that it had. */
  #fit(): void {
    if (this.offsetWidth)
      this.#space.isWide.value = this.offsetWidth >= WIDE * parseFloat(getComputedStyle(this).fontSize);
  }

  /** Finds what is wrong with the form, after each edit that is more than wording. */
  #check(): void {
    const { editor, problems, waitFor } = this.#space;
    const round = editor.shape.value;
    const design = editor.design.peek();
    void registrations.value;
    waitFor(
      untracked(() => diagnose(design, this.context)).then((found) => {
        if (round === editor.shape.peek() && (found.length || problems.peek().length))
          problems.value = found.map((each) => ({ ...each, item: itemAt(design.root, each.at) }));
      }),
    );
  }

  #onKey(event: KeyboardEvent): void {
    const isHandled = handleKey(this.#space, event);
    if (isHandled) event.preventDefault();
    // Enter would submit a form around the designer.
    if (isHandled || event.key === 'Enter') event.stopPropagation();
  }

  protected override render(): unknown {
    const space = this.#space;
    const { editor } = space;
    const said = editor.announcement.value;
    // It is a form, so that the inputs on the canvas belong to no form of the host's.
    return html`
      <form class="dfd" role="group" novalidate aria-label=${editor.t(words.designer)} @keydown=${this.#onKey} @submit=${(event: Event) => event.preventDefault()}>
        ${drawBar(space, this.#storage)}${drawNotice(space)}${drawDesk(space, this.#uid)}
        ${space.isPreviewing.value ? html`<df-design-preview .space=${space} .context=${this.context} .sources=${this.sources} .validators=${this.validators}></df-design-preview>` : nothing}
        <div class="dfd-said" role="status">${keyed(said, html`<p class=${said.isRefusal ? 'dfd-toast' : 'df-unseen'}>${said.text}</p>`)}</div>
        <df-design-overlay .space=${space}></df-design-overlay>
        <div class="dfd-drag-layer" aria-hidden="true"></div>
      </form>`;
  }
}
