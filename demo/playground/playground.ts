import { causeOf } from '../../src/definition/diagnostics.js';
import { formatName } from '../../src/formats/names.js';
import { completeDefinition } from './completion.js';
import { draftOf, followDrafts, keepDraft, recall, remember } from './drafts.js';
import { Editor } from './editor.js';
import type { Examples } from './examples.js';
import { isLink } from './link.js';
import { part, toast, warn } from './page.js';
import { readText, type Reading } from './reading.js';
import { allow, isAllowed, isSealed, seal, takeAnswers } from './seal.js';
import { appearance, startSettings } from './settings.js';
import { startSharing } from './sharing.js';
import { Stage } from './stage.js';
import { closeDesigner, isDesigning, openDesigner } from './studio.js';
import { Tabs } from './tabs.js';

/** Milliseconds after a key until the text is read. */
const PAUSE = 200;

/** Joins the parts of the page. The editor's text is the one source: the form, the designer and the outputs follow it. */
export class Playground {
  #open?: { id: string; original: string };
  /** The last form that could be read. */
  #good: Reading['form'];
  #timer?: ReturnType<typeof setTimeout>;
  #readings = 0;
  #visits = 0;
  #isStoring = true;
  readonly #editor = new Editor(
    () => this.#edited(),
    (context) => (this.#isDefinition ? completeDefinition(context) : null),
  );
  readonly #tabs = new Tabs(() => ({ metadata: this.#good?.metadata, ...appearance() }));
  readonly #stage = new Stage(() => this.#tabs.select('form'));

  constructor(readonly examples: Examples) {
    const picker = part<HTMLSelectElement>('examples');
    startSharing(() => this.#editor.text);
    startSettings(() => {
      this.#stage.dress(appearance());
      this.#tabs.refresh();
    });
    followDrafts((id) => {
      if (id === this.#open?.id) this.#replace(draftOf(id) ?? this.#open.original, false);
    });
    addEventListener('hashchange', () => void this.visit());
    picker.addEventListener('change', () => (location.hash = picker.value));
    part('to-code').addEventListener('click', closeDesigner);
    part('to-designer').addEventListener('click', () => isDesigning() || this.#design());
    part('seal')
      .querySelector('button')!
      .addEventListener('click', () =>
        allow(this.#open!.id, this.#stage.form.dirty ? this.#stage.form.value : undefined),
      );
    part('revert').addEventListener('click', () => {
      this.#replace(this.#open!.original, true);
      if (isDesigning()) picker.focus();
      else this.#editor.focus();
      toast('Reverted. Undo in the code editor brings your edits back.');
    });
  }

  get #isDefinition(): boolean {
    return (this.#good?.format ?? 'definition') === 'definition';
  }

  /** Opens what the address names. Where that fails, what is open stays. */
  async visit(): Promise<void> {
    const named = location.hash.slice(1);
    const visit = ++this.#visits;
    if (named === this.#open?.id) return;
    warn();
    for (const id of new Set([named, this.#open?.id ?? recall('last'), this.examples.first])) {
      if (!id) continue;
      try {
        const original = id === this.#open?.id ? undefined : await this.examples.original(id);
        if (visit !== this.#visits) return;
        if (id !== named) history.replaceState(null, '', `#${id}`);
        return original === undefined ? this.#showEdited() : this.#start(id, original);
      } catch (error) {
        if (visit !== this.#visits) return;
        if (id === named || !named)
          warn(`${isLink(id) ? 'The form in this link' : 'The example'} can’t be opened. ${causeOf(error)}`);
      }
    }
  }

  #start(id: string, original: string): void {
    const needsSeal = isLink(id) && !isAllowed(id);
    if (isSealed() && !needsSeal) return location.reload();
    if (needsSeal) seal();
    if (!isLink(id)) remember('last', id);
    // The editor has one kind of line break.
    this.#open = { id, original: original.replace(/\r\n?/g, '\n') };
    this.#good = undefined;
    this.#editor.open(draftOf(id) ?? original);
    this.#stage.restart(takeAnswers());
    this.#showEdited();
    void this.#read();
    if (isDesigning()) this.#design();
  }

  /** Text from elsewhere than the keyboard or the designer. Another tab's is stored already, and may be newer by now. */
  #replace(text: string, stores: boolean): void {
    this.#isStoring = stores;
    this.#editor.replace(text);
    this.#isStoring = true;
    if (isDesigning()) this.#design();
  }

  #edited(): void {
    if (!this.#open) return;
    const { id, original } = this.#open;
    const { text } = this.#editor;
    if (this.#isStoring && !keepDraft(id, text === original ? undefined : text))
      warn('The browser will not store your edits, so they end with this page. Share makes a link that keeps them.');
    this.#showEdited();
    this.#readings++;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#read(), PAUSE);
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
    const { form, isYaml } = reading;
    this.#good = form ?? this.#good;
    this.#editor.show(reading);
    const format = form ? `${formatName(form.format)}${isYaml ? ', in YAML' : ''}` : 'Not readable';
    if (part('format').textContent !== format) part('format').textContent = format;
    part('format').dataset.state = form ? 'known' : 'invalidShown';
    part('hint').hidden = !this.#isDefinition;
    part('stale').hidden = !!form;
    part('stale').textContent = this.#good
      ? 'Showing the last form that could be read, with its answers.'
      : 'The form appears once the metadata can be read.';
    this.#tabs.refresh();
    if (form) await this.#stage.draw(form.metadata);
  }

  #design(): void {
    const current = async (): Promise<(Reading & { text: string }) | undefined> => {
      const { text } = this.#editor;
      const reading = await readText(text);
      if (text !== this.#editor.text) return current();
      if (reading.form) return { ...reading, text };
      // An edit in the designer would replace what is half typed.
      const line = reading.problems.find(({ severity }) => severity === 'error')?.line ?? 1;
      return void toast(`The designer needs metadata that can be read. Mend line ${line} first.`);
    };
    openDesigner(current, (text) => this.#editor.replace(text)).catch((error: unknown) =>
      warn(`The designer could not be loaded: ${causeOf(error)}`),
    );
  }
}
