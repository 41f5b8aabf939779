/** The tabs above the form. */
import { rove } from '../../src/controls/toolbar/roving.js';
import { causeOf } from '../../src/definition/diagnostics.js';
import { loadChunk } from '../../src/definition/load-chunk.js';
import type { Subject } from './outputs.js';
import { make, part, warn } from './page.js';

const TABS = { form: 'Form', snippet: 'Snippet', html: 'HTML', sql: 'SQL', types: 'Types', schema: 'Schema' };
type Tab = keyof typeof TABS;

/** Switches between the live form and the code that is made from it, which loads when it is first asked for. */
export class Tabs {
  #current: Tab = 'form';
  readonly #buttons = new Map<Tab, HTMLElement>();

  constructor(readonly subject: () => Subject) {
    const names = Object.keys(TABS) as Tab[];
    for (const name of names) {
      const button = make(
        'button',
        { type: 'button', id: `tab-${name}`, role: 'tab', onclick: () => this.select(name) },
        TABS[name],
      );
      button.setAttribute('aria-controls', name === 'form' ? 'stage' : 'output');
      part('tabs').append(button);
      this.#buttons.set(name, button);
    }
    part('tabs').addEventListener('keydown', (event) => {
      const to = rove(event, names.indexOf(this.#current), names.length);
      if (to === undefined) return;
      this.select(names[to]!);
      this.#buttons.get(this.#current)!.focus();
    });
    part('dialect').addEventListener('change', () => this.refresh());
    this.select('form');
  }

  select(tab: Tab): void {
    this.#current = tab;
    for (const [name, button] of this.#buttons) {
      button.ariaSelected = String(name === tab);
      button.tabIndex = name === tab ? 0 : -1;
    }
    part('stage').hidden = tab !== 'form';
    part('output').hidden = tab === 'form';
    part('output').setAttribute('aria-labelledby', `tab-${tab}`);
    part('dialect').hidden = tab !== 'sql';
    this.refresh();
  }

  /** Writes the open tab's code again. */
  refresh(): void {
    const tab = this.#current;
    if (tab === 'form') return;
    loadChunk(() => import('./outputs.js'))
      .then(({ showOutput }) => showOutput(tab, this.subject()))
      .catch((error: unknown) => warn(`The ${TABS[tab]} view could not be shown: ${causeOf(error)}`));
  }
}
