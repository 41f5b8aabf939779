/** The `<df-designer>` element: its public members, and the frame around its parts. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { nextId } from '../controls/dom.js';
import { PROPERTY, SignalElement, textAttribute } from '../controls/signal-element.js';
import { adoptStyles } from '../controls/styles.js';
import { copy } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Listening } from '../form/events.js';
import { Language } from '../form/language.js';
import { THEME } from '../form/theme/theme.js';
import { designerWords as words } from '../i18n/en/designer.js';
import buttons from '../layout/button.css';
import type { OptionSource, Validator } from '../model/form-model.js';
import { drawBar } from './bar.js';
import { DragController } from './controllers/drag.js';
import { ProblemsController } from './controllers/problems.js';
import { WidthController } from './controllers/width.js';
import styles from './designer.css';
import { drawDesk } from './desk.js';
import { handleKey } from './keyboard.js';
import { drawNotice } from './notice.js';
import { handleClick, handleContextMenu, handleDoubleClick, handleFocus } from './pointer.js';
import side from './side.css';
import { DesignStorage } from './storage.js';
import { Workspace } from './workspace.js';

/** The events that a designer fires, by name. */
export type DesignerEventMap = Record<'input' | 'change', CustomEvent<{ value: unknown }>>;

/** The events of the forms and controls inside are not the host's business. */
const keepInside = (event: Event): void => event.stopPropagation();

function preventSubmit(event: Event): void {
  event.preventDefault();
  keepInside(event);
}

function fireEdit(element: Element, detail: { value: unknown }): void {
  for (const type of ['input', 'change']) {
    element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}

/**
 * A visual designer of forms. It opens metadata in any format, and saves a definition, or a Loopar tree when it was
 * given one.
 *
 * @tag df-designer
 * @fires {CustomEvent<{value: unknown}>} input - Just before each `change`.
 * @fires {CustomEvent<{value: unknown}>} change - Once for each edit, undo or import; never for the host's own
 * assignment.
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
  readonly #storage = new DesignStorage(this.#space, this);
  readonly #width = new WidthController(this.#space);

  constructor() {
    super();
    this.addController(this.#width);
    this.addController(this.#storage.drafts);
    this.addController(new ProblemsController(this.#space, () => this.context));
    this.addController(new DragController(this.#space));
    this.#storage.reopen();
    this.#space.editor.onChange = () => this.#reportChange();
  }

  /**
   * The form. It takes any format, as data or JSON text; setting an equal one does nothing, and another one clears
   * the history.
   * @attr value
   */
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
    const changesReading = name === 'format' || name === 'context';
    if (changesReading && !this.#storage.isEdited) this.#storage.reopen();
  }

  /** @internal */
  override connectedCallback(): void {
    this.classList.add('df-theme');
    adoptStyles(this, THEME, true);
    super.connectedCallback();
    // Only now has it its styles, and so a width. The observer would first report that a frame later.
    this.#width.measure();
  }

  #reportChange(): void {
    const storage = this.#storage;
    const design = this.#space.editor.design.peek();
    // A getter, so that a host that does not look at the value pays nothing for it.
    const detail = {
      get value(): unknown {
        return storage.valueOf(design);
      },
    };
    storage.noteEdit();
    fireEdit(this, detail);
  }

  #onKey(event: KeyboardEvent): void {
    const isHandled = handleKey(this.#space, event);
    if (isHandled) event.preventDefault();
    // Enter would submit a form around the designer.
    if (isHandled || event.key === 'Enter') event.stopPropagation();
  }

  #drawPreview(): unknown {
    return html`<df-design-preview
      .space=${this.#space}
      .context=${this.context}
      .sources=${this.sources}
      .validators=${this.validators}
    ></df-design-preview>`;
  }

  /** Each announcement is a new element, so that a screen reader says the same words again. */
  #drawAnnouncement(): unknown {
    const announcement = this.#space.editor.announcement.value;
    const { text, isRefusal } = announcement;
    return keyed(announcement, html`<p class=${isRefusal ? 'dfd-toast' : 'df-unseen'}>${text}</p>`);
  }

  protected override render(): unknown {
    const space = this.#space;
    // It is a form, so that the inputs on the canvas belong to no form of the host's.
    return html`
      <form
        class="dfd"
        role="group"
        novalidate
        aria-label=${space.editor.t(words.designer)}
        @keydown=${this.#onKey}
        @click=${(event: MouseEvent) => handleClick(space, event)}
        @dblclick=${(event: MouseEvent) => handleDoubleClick(space, event)}
        @contextmenu=${(event: PointerEvent) => handleContextMenu(space, event)}
        @focusin=${(event: FocusEvent) => handleFocus(space, event)}
        @submit=${preventSubmit}
        @input=${keepInside}
        @change=${keepInside}
        @beforesubmit=${keepInside}
        @beforerender=${keepInside}
        @validchange=${keepInside}
        @action=${keepInside}
      >
        ${drawBar(space, this.#storage)}${drawNotice(space)}${drawDesk(space, this.#uid)}
        ${space.isPreviewing.value ? this.#drawPreview() : nothing}
        <div class="dfd-said" role="status">${this.#drawAnnouncement()}</div>
        <df-design-overlay .space=${space}></df-design-overlay>
        <div class="dfd-drag-layer" aria-hidden="true"></div>
      </form>`;
  }
}
