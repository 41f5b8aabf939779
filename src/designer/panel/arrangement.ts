import { html, nothing } from 'lit';
import { isList } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { askToDelete } from '../commands.js';
import { ROW_PRESETS } from '../document/entries.js';
import { hasPages, typeOf, type Item } from '../document/item.js';
import { toolIcon } from '../icons.js';
import type { Workspace } from '../workspace.js';

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

const sharesOf = (weights: readonly number[]): number[] =>
  weights.map((weight) => Math.round((100 * weight) / sum(weights)));

function drawPresets({ editor }: Workspace, row: Item): unknown {
  const { weights } = row.members;
  const current = sharesOf(isList(weights) ? weights.map(Number) : row.children.map(() => 1)).join();
  return html`
    <div class="dfd-presets" role="group" aria-label=${editor.t(words.columns)}>
      <p class="df-label" aria-hidden="true">${editor.t(words.columns)}</p>
      ${ROW_PRESETS.map((preset) => {
        const shares = sharesOf(preset);
        const label = editor.t(words.preset, { count: preset.length, shares: shares.join(' : ') });
        return html`
          <button type="button" aria-label=${label} title=${label} aria-pressed=${shares.join() === current} @click=${() => editor.setColumns(row.id, [...preset])}>
            <svg viewBox="0 0 50 16" aria-hidden="true"><path d=${shares.map((share, index) => `M${sum(shares.slice(0, index)) / 2 + 1} 0h${share / 2 - 2}v16h${2 - share / 2}z`).join('')}></path></svg>
          </button>`;
      })}
    </div>`;
}

function drawPages(space: Workspace, pages: Item): unknown {
  const { editor } = space;
  const add = (): void => (editor.addPage(pages.id), editor.select(pages.id));
  function remove(page: Item, { currentTarget }: Event): void {
    (currentTarget as Element).closest('.dfd-page-list')!.querySelector<HTMLElement>('.df-add')!.focus();
    askToDelete(space, page);
  }
  return html`
    <div class="dfd-page-list" role="group" aria-label=${editor.t(words.pages)}>
      <p class="df-label" aria-hidden="true">${editor.t(words.pages)}</p>
      ${pages.children.map(
        (page) => html`
        <div>
          <button type="button" class="df-link" @click=${() => space.goTo(page.id)}>${editor.nameOf(page)}</button>
          <button type="button" class="dfd-tool" aria-label=${editor.t(words.removeNamed, { name: editor.nameOf(page) })} @click=${(event: Event) => remove(page, event)}>${toolIcon('delete')}</button>
        </div>`,
      )}
      <button type="button" class="df-button df-add" @click=${add}>${toolIcon('add')}${editor.t(typeOf(pages) === 'variant' ? words.addBranch : words.addPage)}</button>
    </div>`;
}

/** The tools that change what a container holds: a row's columns, and the pages of tabs, steps and variants. */
export const drawArrangement = (space: Workspace, item: Item): unknown =>
  typeOf(item) === 'row' ? drawPresets(space, item) : hasPages(item) ? drawPages(space, item) : nothing;
