/** How a form gets into the designer and out of it: the element's `value`, an imported file, and the draft. */
import { copy, equal } from '../definition/data.js';
import { causeOf, MetadataError, type Diagnostic } from '../definition/diagnostics.js';
import { formatName } from '../formats/names.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { DesignDrafts } from './controllers/drafts.js';
import { definitionDialect } from './document/definition.js';
import { savedFrom, type Design } from './document/dialect.js';
import { openDesign, type Opened } from './document/open.js';
import { openFile } from './files.js';
import type { Workspace } from './workspace.js';

/** The designer's properties that bear on opening and saving. They are read anew each time. */
interface StorageSettings {
  format?: string;
  context: unknown;
  draftKey?: string;
  keepsFormat?: boolean;
}

const areSavedAlike = (first: Design, second: Design): boolean =>
  first.dialect.name === second.dialect.name && equal(savedFrom(first), savedFrom(second));

/** Opens what the host or a file gives, and hands the edited form back. */
export class DesignStorage {
  /** What the last opening changed or left out, or why it failed. */
  findings: Diagnostic[] = [];
  readonly drafts: DesignDrafts;
  /** The value that the host has set last. */
  #given: unknown;
  /** That value is still being opened. */
  #isOpening = false;
  /** Counts the openings, so that one which a later one has overtaken is dropped. */
  #round = 0;
  /** The host's value as it was opened, before any edit. */
  #loaded?: Design;
  readonly #copies = new WeakMap<Design, unknown>();
  readonly #handedOut = new WeakSet<object>();

  constructor(
    readonly space: Workspace,
    readonly settings: StorageSettings,
  ) {
    this.drafts = new DesignDrafts(space);
  }

  get #design(): Design {
    return this.space.editor.design.peek();
  }

  /** A design as the host gets it: a copy, so that changing it changes nothing here. It is made once, on demand. */
  valueOf(design: Design): unknown {
    if (!this.#copies.has(design)) this.#copies.set(design, copy(savedFrom(design)));
    const value = this.#copies.get(design);
    this.#handedOut.add(value as object);
    return value;
  }

  get value(): unknown {
    return this.#isOpening ? this.#given : this.valueOf(this.#design);
  }

  set value(given: unknown) {
    const isCurrent = equal(given, savedFrom(this.#design));
    if (isCurrent) this.#clearFailure();
    if (this.#isSettled && (isCurrent || this.#isLateEcho(given))) return;
    this.#given = given;
    this.reopen();
  }

  /** A value has been opened, and no other is on its way. */
  get #isSettled(): boolean {
    return !!this.#loaded && !this.#isOpening;
  }

  /** Frameworks often pass an older value back while a person is still typing. Ignoring it loses no key. */
  #isLateEcho(given: unknown): boolean {
    const isOlder = this.#handedOut.has(given as object) && given !== this.#copies.get(this.#design);
    return isOlder && this.space.element.matches(':focus-within');
  }

  /** Whether the form has been edited since the host's value was opened. */
  get isEdited(): boolean {
    return this.#isSettled && this.#design !== this.#loaded;
  }

  /** Opens the host's value, or opens it again after the settings that it is read with have changed. */
  reopen(): void {
    this.#isOpening = true;
    this.space.waitFor(this.#load(this.#given, ++this.#round));
  }

  async #load(given: unknown, round: number): Promise<void> {
    // Properties that are set together cause only one opening.
    await Promise.resolve();
    if (round !== this.#round) return;
    const opened = await this.#attempt(() => openDesign(given, this.settings.format, this.settings.context));
    if (round !== this.#round) return;
    this.#isOpening = false;
    if (!opened) return;
    this.#show(opened);
    await this.offerDraft();
  }

  #show(opened: Opened): void {
    const { editor } = this.space;
    const isSame = !!this.#loaded && areSavedAlike(opened.design, this.#design);
    this.drafts.save();
    // The same form in another spelling, such as JSON text, keeps its selection and its history.
    if (isSame && (editor.canUndo || editor.canRedo)) return;
    this.#loaded = opened.design;
    editor.load(opened.design);
    if (!isSame) this.#tellOf(opened);
  }

  /** Gives nothing where opening failed, which it shows, or where the host has set another value meanwhile. */
  async #attempt(open: () => Promise<Opened>): Promise<Opened | undefined> {
    const round = this.#round;
    try {
      const opened = await open();
      if (round !== this.#round) return undefined;
      this.#clearFailure();
      return opened;
    } catch (error) {
      if (round === this.#round) this.#showFailure(error);
      return undefined;
    }
  }

  #showFailure(error: unknown): void {
    const { editor, notice } = this.space;
    const cause = causeOf(error);
    this.findings = [{ severity: 'error', at: error instanceof MetadataError ? error.at : '', text: cause }];
    notice.value = { tone: 'error', text: `${editor.t(words.unopened)} ${cause}` };
  }

  #clearFailure(): void {
    const { notice } = this.space;
    if (notice.peek()?.tone !== 'error') return;
    notice.value = undefined;
    this.findings = [];
  }

  /** Shows a notice where there is something to say: a file's name, a conversion, or what was changed. */
  #tellOf({ design, convertedFrom, changes }: Opened, fileName?: string): void {
    const { editor, notice } = this.space;
    const sentences = fileName ? [editor.t(words.imported, { name: fileName })] : [];
    if (convertedFrom) {
      sentences.push(editor.t(words.converted, { format: formatName(convertedFrom) }));
      if (!changes.length) sentences.push(editor.t(words.nothingLost));
      if (design.root.members.schemaOnly) sentences.push(editor.t(words.schemaJudges));
    }
    const text = sentences.filter(Boolean).join(' ');
    this.findings = changes;
    notice.value = text || changes.length ? { tone: 'info', text, details: changes } : undefined;
  }

  /** Where the host can store only the shape that it gave, an import brings its fields and nothing else. */
  #inKeptFormat(imported: Design): Design {
    const { root, dialect } = this.#design;
    if (!this.settings.keepsFormat || dialect === definitionDialect) return imported;
    if (imported.dialect.name !== dialect.name) {
      throw new MetadataError(this.space.editor.t(words.otherFormat, { format: dialect.name }));
    }
    return { dialect, root: { ...root, children: imported.root.children } };
  }

  /** Replaces the form, as one edit. A file that can't be read replaces nothing. */
  async import(file: File): Promise<void> {
    const opened = await this.#attempt(async () => {
      const read = await openFile(file, this.settings.context);
      return { ...read, design: this.#inKeptFormat(read.design) };
    });
    if (!opened) return;
    this.space.editor.replace(opened.design);
    this.#tellOf(opened, file.name);
  }

  /** Has a draft written soon, if the host asks for drafts. */
  noteEdit(): void {
    const { draftKey } = this.settings;
    if (draftKey) this.drafts.saveSoon(draftKey, this.#loaded);
  }

  /** Restores or offers the draft under the host's key, if there is one. */
  async offerDraft(): Promise<void> {
    const { draftKey, context } = this.settings;
    if (!draftKey || !this.#loaded) return;
    const isStale = (): boolean => this.#isOpening || draftKey !== this.settings.draftKey;
    await this.drafts.offer(draftKey, this.#loaded, context, isStale);
  }
}
