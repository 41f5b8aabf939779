import { saveFile } from '../controls/save-file.js';
import { asText, copy, equal } from '../definition/data.js';
import { causeOf, MetadataError, type Diagnostic } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import { formatName } from '../formats/names.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { definitionDialect } from './document/definition.js';
import { savedFrom, type Design } from './document/dialect.js';
import { nameFrom } from './document/names.js';
import { openDesign, reportInto, type Opened } from './document/open.js';
import { Drafts } from './drafts.js';
import type { Workspace } from './workspace.js';

interface Settings {
  format?: string;
  context: unknown;
  draftKey?: string;
  keepsFormat?: boolean;
}

/** How a form gets into the designer and out of it: the `value`, files and the draft. */
export class Storage {
  /** What the last opening changed or left out, or why it failed. */
  findings: Diagnostic[] = [];
  readonly drafts: Drafts;
  /** A value that has been set, and is still being opened. */
  #pending?: { given: unknown };
  #round = 0;
  #loaded?: Design;
  #given: unknown;
  readonly #copies = new WeakMap<Design, unknown>();
  readonly #handed = new WeakSet<object>();

  constructor(
    readonly space: Workspace,
    readonly settings: Settings,
  ) {
    this.drafts = new Drafts(space);
  }

  /** A copy, so that a host that changes it changes nothing here. It is made when it is first asked for. */
  valueOf(design: Design): unknown {
    if (!this.#copies.has(design)) this.#copies.set(design, copy(savedFrom(design)));
    this.#handed.add(this.#copies.get(design) as object);
    return this.#copies.get(design);
  }

  get value(): unknown {
    return this.#pending ? this.#pending.given : this.valueOf(this.space.editor.design.peek());
  }

  set value(given: unknown) {
    const { editor, element } = this.space;
    const design = editor.design.peek();
    const isCurrent = equal(given, savedFrom(design));
    // A framework may hand back an earlier value while a person is typing the next.
    const isLateEcho =
      this.#handed.has(given as object) && given !== this.#copies.get(design) && element.matches(':focus-within');
    if (isCurrent) this.#clearFailure();
    if (!this.#pending && this.#loaded && (isCurrent || isLateEcho)) return;
    this.#given = given;
    this.reopen();
  }

  /** Opens the host's value again, as the settings that it is read with have changed. Those set together count once. */
  reopen(): void {
    this.#pending = { given: this.#given };
    this.space.waitFor(this.#load(this.#given, ++this.#round));
  }

  async #load(given: unknown, round: number): Promise<void> {
    await Promise.resolve();
    if (round !== this.#round) return;
    const opened = await this.#open(() => openDesign(given, this.settings.format, this.settings.context));
    if (round !== this.#round) return;
    this.#pending = undefined;
    if (!opened) return;
    const { editor } = this.space;
    const shown = editor.design.peek();
    const isSame =
      !!this.#loaded &&
      opened.design.dialect.name === shown.dialect.name &&
      equal(savedFrom(opened.design), savedFrom(shown));
    this.drafts.save();
    // The same form in another spelling, such as JSON text, keeps its selection and its history.
    if (!isSame || !(editor.canUndo || editor.canRedo)) editor.load((this.#loaded = opened.design));
    if (!isSame) this.#tell(opened);
    await this.offerDraft();
  }

  get isEdited(): boolean {
    return !!this.#loaded && !this.#pending && this.space.editor.design.peek() !== this.#loaded;
  }

  #clearFailure(): void {
    const { notice } = this.space;
    if (notice.peek()?.tone !== 'error') return;
    notice.value = undefined;
    this.findings = [];
  }

  /** Gives nothing where it failed, which it shows, or where the host has set another value meanwhile. */
  async #open(open: () => Promise<Opened>): Promise<Opened | undefined> {
    const round = this.#round;
    try {
      const opened = await open();
      if (round !== this.#round) return undefined;
      this.#clearFailure();
      return opened;
    } catch (error) {
      if (round !== this.#round) return undefined;
      this.findings = [{ severity: 'error', at: error instanceof MetadataError ? error.at : '', text: causeOf(error) }];
      this.space.notice.value = { tone: 'error', text: `${this.space.editor.t(words.unopened)} ${causeOf(error)}` };
    }
  }

  #tell({ design, convertedFrom, changes }: Opened, fileName?: string): void {
    const { editor, notice } = this.space;
    const text = [
      fileName && editor.t(words.imported, { name: fileName }),
      convertedFrom && editor.t(words.converted, { format: formatName(convertedFrom) }),
      convertedFrom && !changes.length && editor.t(words.nothingLost),
      convertedFrom && design.root.members.schemaOnly && editor.t(words.schemaJudges),
    ]
      .filter(Boolean)
      .join(' ');
    this.findings = changes;
    notice.value = text || changes.length ? { tone: 'info', text, details: changes } : undefined;
  }

  /** Where the host can store one shape alone, an import brings its fields and nothing else. */
  #fitted(imported: Design): Design {
    const { editor } = this.space;
    const { root, dialect } = editor.design.peek();
    if (!this.settings.keepsFormat || dialect === definitionDialect) return imported;
    if (imported.dialect.name !== dialect.name)
      throw new MetadataError(editor.t(words.otherFormat, { format: dialect.name }));
    return { dialect, root: { ...root, children: imported.root.children } };
  }

  /** Replaces the form, as one edit. A file that can't be read replaces nothing. */
  async import(file: File): Promise<void> {
    const opened = await this.#open(async () => {
      const changes: Diagnostic[] = [];
      const report = reportInto(changes);
      enforce('text', file.size / 2);
      const [{ decode }, { parseFile }] = await Promise.all([
        loadChunk(() => import('../formats/decode.js')),
        loadChunk(() => import('../formats/file.js')),
      ]);
      const metadata = await parseFile(decode(new Uint8Array(await file.arrayBuffer()), report), report, file.name);
      if (metadata == null || metadata === '') throw new MetadataError('The file holds no form.');
      const result = await openDesign(metadata, undefined, this.settings.context);
      return { ...result, design: this.#fitted(result.design), changes: [...changes, ...result.changes] };
    });
    if (!opened) return;
    this.space.editor.replace(opened.design);
    this.#tell(opened, file.name);
  }

  export(): void {
    const { editor } = this.space;
    const { root } = editor;
    const text = `${JSON.stringify(savedFrom(editor.design.peek()), undefined, 2)}\n`;
    saveFile(
      new Blob([text], { type: 'application/json' }),
      `${nameFrom(asText(root.members.name) || editor.nameOf(root)) || 'form'}.json`,
    );
  }

  edited(): void {
    const { draftKey } = this.settings;
    if (draftKey) this.drafts.edited(draftKey, this.#loaded);
  }

  async offerDraft(): Promise<void> {
    const { draftKey, context } = this.settings;
    const loaded = this.#loaded;
    if (draftKey && loaded)
      await this.drafts.offer(draftKey, loaded, context, () => !!this.#pending || draftKey !== this.settings.draftKey);
  }
}
