/** The tools in the property panel that change what a container holds: a row's columns, and pages or branches. */
import { html, nothing } from 'lit';
import { isList } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { askToDelete } from '../commands.js';
import { hasPages, isVariant, typeOf, type Item } from '../document/item.js';
import { toolIcon } from '../icons.js';
import type { Workspace } from '../workspace.js';

/** The widths that a row can be given at a press. */
const ROW_PRESETS = [
  [100],
  [50, 50],
  [33, 67],
  [67, 33],
  [25, 75],
  [75, 25],
  [33, 33, 33],
  [25, 50, 25],
  [50, 25, 25],
  [25, 25, 25, 25],
  [20, 20, 20, 20, 20],
  [16, 16, 16, 16, 16, 16],
];

/** The drawing of a preset, with the margin on either side of each column. */
const SKETCH = { width: 50, height: 16, margin: 1 };

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

const percentagesOf = (weights: readonly number[]): number[] =>
  weights.map((weight) => Math.round((100 * weight) / sum(weights)));

/** A path with one rectangle for each column. */
function sketchOf(percentages: readonly number[]): string {
  const scale = SKETCH.width / 100;
  const rectangles = percentages.map((percentage, index) => {
    const left = sum(percentages.slice(0, index)) * scale + SKETCH.margin;
    const width = percentage * scale - 2 * SKETCH.margin;
    return `M${left} 0h${width}v${SKETCH.height}h${-width}z`;
  });
  return rectangles.join('');
}

function drawPresets({ editor }: Workspace, row: Item): unknown {
  const { weights } = row.members;
  const current = percentagesOf(isList(weights) ? weights.map(Number) : row.children.map(() => 1));

  function drawPreset(preset: number[]): unknown {
    const percentages = percentagesOf(preset);
    const label = editor.t(words.preset, { count: preset.length, shares: percentages.join(' : ') });
    return html`
      <button
        type="button"
        aria-label=${label}
        title=${label}
        aria-pressed=${percentages.join() === current.join()}
        @click=${() => editor.setColumns(row.id, [...preset])}
      >
        <svg viewBox="0 0 50 16" aria-hidden="true"><path d=${sketchOf(percentages)}></path></svg>
      </button>`;
  }

  return html`
    <div class="dfd-presets" role="group" aria-label=${editor.t(words.columns)}>
      <p class="df-label" aria-hidden="true">${editor.t(words.columns)}</p>
      ${ROW_PRESETS.map(drawPreset)}
    </div>`;
}

function drawPage(space: Workspace, page: Item): unknown {
  const { editor } = space;
  const name = editor.nameOf(page);

  function remove({ currentTarget }: Event): void {
    // The pressed button goes with its page.
    (currentTarget as Element).closest('.dfd-page-list')!.querySelector<HTMLElement>('.df-add')!.focus();
    askToDelete(space, page);
  }

  return html`
    <div>
      <button type="button" class="df-link" @click=${() => space.goTo(page.id)}>${name}</button>
      <button
        type="button"
        class="dfd-tool"
        aria-label=${editor.t(words.removeNamed, { name })}
        @click=${remove}
      >${toolIcon('delete')}</button>
    </div>`;
}

function drawPages(space: Workspace, holder: Item): unknown {
  const { editor } = space;
  const addLabel = editor.t(isVariant(holder) ? words.addBranch : words.addPage);

  function add(): void {
    editor.addPage(holder.id);
    // Adding selects the new page, which would take this list away.
    editor.select(holder.id);
  }

  return html`
    <div class="dfd-page-list" role="group" aria-label=${editor.t(words.pages)}>
      <p class="df-label" aria-hidden="true">${editor.t(words.pages)}</p>
      ${holder.children.map((page) => drawPage(space, page))}
      <button type="button" class="df-button df-add" @click=${add}>${toolIcon('add')}${addLabel}</button>
    </div>`;
}

/** Draws the presets of a row, or the pages of tabs, steps or a variant; nothing for any other item. */
export function drawArrangement(space: Workspace, item: Item): unknown {
  if (typeOf(item) === 'row') return drawPresets(space, item);
  return hasPages(item) ? drawPages(space, item) : nothing;
}
