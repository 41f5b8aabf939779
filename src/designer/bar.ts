/** The bar at the top of the designer: design or preview, undo, problems, import and export. */
import { html, nothing } from 'lit';
import { designerWords as words } from '../i18n/en/designer.js';
import { commandButton } from './commands.js';
import { exportFile } from './files.js';
import { toolIcon } from './icons.js';
import type { DesignStorage } from './storage.js';
import type { PreviewWidth, Workspace } from './workspace.js';

const PREVIEW_WIDTHS: PreviewWidth[] = ['phone', 'tablet', 'desktop'];

function drawModeButton({ editor, isPreviewing }: Workspace, mode: 'design' | 'preview'): unknown {
  const isPreview = mode === 'preview';
  const choose = (): void => {
    isPreviewing.value = isPreview;
  };
  return html`
    <button
      type="button"
      aria-pressed=${isPreviewing.value === isPreview}
      @click=${choose}
    >${toolIcon(mode)}<span>${editor.t(words[mode])}</span></button>`;
}

function drawWidthButton({ editor, previewWidth }: Workspace, width: PreviewWidth): unknown {
  const label = editor.t(words[width]);
  const choose = (): void => {
    previewWidth.value = width;
  };
  return html`
    <button
      type="button"
      aria-pressed=${previewWidth.value === width}
      aria-label=${label}
      title=${label}
      @click=${choose}
    >${toolIcon(width)}</button>`;
}

function drawModeTools(space: Workspace): unknown {
  if (!space.isPreviewing.value) return [commandButton(space, 'undo'), commandButton(space, 'redo')];
  return html`<div class="dfd-switch">${PREVIEW_WIDTHS.map((width) => drawWidthButton(space, width))}</div>`;
}

function drawProblemsButton({ editor, problems, isPreviewing, overlay }: Workspace): unknown {
  const count = problems.value.length;
  if (!count || isPreviewing.value) return nothing;
  const show = (): void => {
    overlay.value = { kind: 'problems' };
  };
  return html`
    <button
      type="button"
      class="dfd-tool dfd-worded dfd-problems"
      @click=${show}
    >${toolIcon('problem')}<span>${editor.t(words.problems, { count })}</span></button>`;
}

function drawFileButton({ editor }: Workspace, name: 'import' | 'export', press: () => void): unknown {
  const label = editor.t(words[name]);
  return html`
    <button
      type="button"
      class="dfd-tool dfd-worded"
      title=${label}
      @click=${press}
    >${toolIcon(name)}<span>${label}</span></button>`;
}

/** Draws the bar. Its Import button presses a hidden file input. */
export function drawBar(space: Workspace, storage: DesignStorage): unknown {
  const chooseFile = (): void => space.element.querySelector<HTMLElement>('.dfd-bar > input')!.click();
  const importButton = drawFileButton(space, 'import', chooseFile);
  const exportButton = drawFileButton(space, 'export', () => exportFile(space.editor));

  function importChosen({ target }: Event): void {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) space.waitFor(storage.import(file));
    // Otherwise, choosing the same file again would fire no event.
    input.value = '';
  }

  return html`
    <div class="dfd-bar">
      <div class="dfd-switch">${drawModeButton(space, 'design')}${drawModeButton(space, 'preview')}</div>
      ${drawModeTools(space)}
      <span class="dfd-spacer"></span>
      ${drawProblemsButton(space)}
      ${importButton}${exportButton}${commandButton(space, 'shortcuts')}
      <input type="file" accept=".json,.jsonc,.yaml,.yml,application/json" hidden @change=${importChosen}>
    </div>`;
}
