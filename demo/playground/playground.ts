/** Joins the parts of the page, and decides which form is open. */
import { causeOf } from '../../src/definition/diagnostics.js';
import { formatName } from '../../src/formats/names.js';
import { completeDefinition } from './completion.js';
import { draftOf, followDrafts, keepDraft, recall, remember } from './drafts.js';
import { Editor } from './editor.js';
import type { Examples } from './examples.js';
import { isLink } from './link.js';
import { announce, part, toast, warn } from './page.js';
import { readText, type Reading } from './reading.js';
import { allow, isAllowed, isSealed, seal, takeAnswers } from './seal.js';
import { appearance, startSettings } from './settings.js';
import { startSharing } from './sharing.js';
import { Stage } from './stage.js';
import { closeDesigner, isDesigning, openDesigner, type ReadText } from './studio.js';
import { Tabs } from './tabs.js';

/** Milliseconds after a key until the text is read. */
const PAUSE_MS = 200;

/** The whole page. The editor's text is the one source: the form, the designer and the outputs follow it. */
export class Playground {
  #open?: { id: string; original: string };
  /** The last form that could be read. */
  #lastForm: Reading['form'];
  #timer?: ReturnType<typeof setTimeout>;
  /** These count the readings and the visits, so that a slow one never replaces a later one. */
  #readings = 0;
  #visits = 0;
  /** Whether a change of the text is stored as a draft. */
  #isStoring = true;
  readonly #editor = new Editor(
    () => this.#edited(),
    (context) => (this.#isDefinition ? completeDefinition(context) : null),
  );
  readonly #tabs = new Tabs(() => ({ metadata: this.#lastForm?.metadata, ...appearance() }));
  readonly #stage = new Stage(() => this.#tabs.select('form'));

  constructor(readonly examples: Examples) {
    const picker = part<HTMLSelectElement>('examples');
    startSharing(() => this.#editor.text);
    startSettings(() => {
      this.#stage.setAppearance(appearance());
      this.#tabs.refresh();
    });
    followDrafts((id) => {
      if (id === this.#open?.id) this.#replace(draftOf(id) ?? this.#open.original, { stores: false });
    });
    addEventListener('hashchange', () => void this.visit());
    picker.addEventListener('change', () => {
      location.hash = picker.value;
    });
    part('to-code').addEventListener('click', closeDesigner);
    part('to-designer').addEventListener('click', () => {
      if (!isDesigning()) this.#design();
    });
    part('seal')
      .querySelector('button')!
      .addEventListener('click', () => this.#allowOtherHosts());
    part('revert').addEventListener('click', () => this.#revert());
  }

  get #isDefinition(): boolean {
    return (this.#lastForm?.format ?? 'definition') === 'definition';
  }

  /** Opens what the address names. Where that fails, what is open stays. */
  async visit(): Promise<void> {
    const named = location.hash.slice(1);
    const visit = ++this.#visits;
    if (named === this.#open?.id) return;
    warn();
    const candidates = new Set([named, this.#open?.id ?? recall('last'), this.examples.first]);
    for (const id of candidates) {
      if (!id) continue;
      try {
        const original = id === this.#open?.id ? undefined : await this.examples.original(id);
        if (visit !== this.#visits) return;
        if (id !== named) history.replaceState(null, '', `#${id}`);
        return original === undefined ? this.#showEdited() : this.#start(id, original);
      } catch (error) {
        if (visit !== this.#visits) return;
        if (id === named || !named) {
          warn(`${isLink(id) ? 'The form in this link' : 'The example'} can’t be opened. ${causeOf(error)}`);
        }
      }
    }
  }

  #start(id: string, original: string): void {
    const needsSeal = isLink(id) && !isAllowed(id);
    // Only a reload lifts the seal.
    if (isSealed() && !needsSeal) return location.reload();
    if (needsSeal) seal();
    if (!isLink(id)) remember('last', id);
    // The editor has one kind of line break.
    this.#open = { id, original: original.replace(/\r\n?/g, '\n') };
    this.#lastForm = undefined;
    this.#editor.open(draftOf(id) ?? original);
    this.#stage.restart(takeAnswers());
    this.#showEdited();
    void this.#read();
    if (isDesigning()) this.#design();
  }

  /** Puts in a reverted text, or another tab's. That is not stored again, as the other tab may have a newer one. */
  #replace(text: string, { stores }: { stores: boolean }): void {
    this.#isStoring = stores;
    this.#editor.replace(text);
    this.#isStoring = true;
    if (isDesigning()) this.#design();
  }

  #allowOtherHosts(): void {
    const { form } = this.#stage;
    allow(this.#open!.id, form.dirty ? form.value : undefined);
  }

  #revert(): void {
    this.#replace(this.#open!.original, { stores: true });
    if (isDesigning()) part('examples').focus();
    else this.#editor.focus();
    toast('Reverted. Undo in the code editor brings your edits back.');
  }

  #edited(): void {
    if (!this.#open) return;
    const { id, original } = this.#open;
    const { text } = this.#editor;
    const draft = text === original ? undefined : text;
    if (this.#isStoring && !keepDraft(id, draft)) {
      warn('The browser will not store your edits, so they end with this page. Share makes a link that keeps them.');
    }
    this.#showEdited();
    this.#readings++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#read(), PAUSE_MS);
  }

  #showEdited(): void {
    part('revert').hidden = this.#editor.text === this.#open!.original;
    this.examples.draw(this.#open!.id, this.#open!.original);
  }

  async #read(): Promise<void> {
    clearTimeout(this.#timer);
    const round = ++this.#readings;
    const reading = await readText(this.#editor.text);
    if (round !== this.#readings) return;
    const { form } = reading;
    this.#lastForm = form ?? this.#lastForm;
    this.#editor.show(reading);
    this.#showStatus(reading);
    this.#tabs.refresh();
    if (form) await this.#stage.draw(form.metadata);
  }

  #showStatus({ form, isYaml }: Reading): void {
    const format = form ? `${formatName(form.format)}${isYaml ? ', in YAML' : ''}` : 'Not readable';
    announce(part('format'), format);
    part('format').dataset.state = form ? 'known' : 'invalidShown';
    part('hint').hidden = !this.#isDefinition;
    part('stale').hidden = !!form;
    part('stale').textContent = this.#lastForm
      ? 'Showing the last form that could be read, with its answers.'
      : 'The form appears once the metadata can be read.';
  }

  /** The present text, or nothing if it gives no form: an edit in the designer would replace what is half typed. */
  async #textToDesign(): Promise<ReadText | undefined> {
    const { text } = this.#editor;
    const reading = await readText(text);
    if (text !== this.#editor.text) return this.#textToDesign();
    if (reading.form) return { ...reading, text };
    const line = reading.problems.find(({ severity }) => severity === 'error')?.line ?? 1;
    toast(`The designer needs metadata that can be read. Mend line ${line} first.`);
    return undefined;
  }

  #design(): void {
    openDesigner(
      () => this.#textToDesign(),
      (text) => this.#editor.replace(text),
    ).catch((error: unknown) => warn(`The designer could not be loaded: ${causeOf(error)}`));
  }
}
