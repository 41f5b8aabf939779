import { keyed } from 'lit/directives/keyed.js';
import { html, nothing } from 'lit';
import { redraw } from '../controls/signal-element.js';
import { rove } from '../controls/toolbar/roving.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { commandButton } from './commands.js';
import { toolIcon } from './icons.js';
import type { Storage } from './storage.js';
import type { Panel, Workspace } from './workspace.js';

export function drawBar(space: Workspace, storage: Storage): unknown {
  const { editor, isPreviewing, previewWidth } = space;
  const count = space.problems.value.length;
  const mode = (name: 'design' | 'preview'): unknown => html`
    <button type="button" aria-pressed=${isPreviewing.value === (name === 'preview')} @click=${() => (isPreviewing.value = name === 'preview')}>${toolIcon(name)}<span>${editor.t(words[name])}</span></button>`;
  const width = (name: typeof previewWidth.value): unknown => html`
    <button type="button" aria-pressed=${previewWidth.value === name} aria-label=${editor.t(words[name])} title=${editor.t(words[name])} @click=${() => (previewWidth.value = name)}>${toolIcon(name)}</button>`;
  const tool = (name: 'import' | 'export', press: () => void): unknown => html`
    <button type="button" class="dfd-tool dfd-worded" title=${editor.t(words[name])} @click=${press}>${toolIcon(name)}<span>${editor.t(words[name])}</span></button>`;
  function chosen({ target }: Event): void {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) space.waitFor(storage.import(input.files[0]));
    input.value = '';
  }
  return html`
    <div class="dfd-bar">
      <div class="dfd-switch">${mode('design')}${mode('preview')}</div>
      ${isPreviewing.value ? html`<div class="dfd-switch">${(['phone', 'tablet', 'desktop'] as const).map(width)}</div>` : [commandButton(space, 'undo'), commandButton(space, 'redo')]}
      <span class="dfd-spacer"></span>
      ${
        count && !isPreviewing.value
          ? html`
        <button type="button" class="dfd-tool dfd-worded dfd-problems" @click=${() => (space.overlay.value = { kind: 'problems' })}>${toolIcon('problem')}<span>${editor.t(words.problems, { count })}</span></button>`
          : nothing
      }
      ${tool('import', () => space.element.querySelector<HTMLElement>('.dfd-bar > input')!.click())}${tool('export', () => storage.export())}${commandButton(space, 'shortcuts')}
      <input type="file" accept=".json,.jsonc,.yaml,.yml,application/json" hidden @change=${chosen}>
    </div>`;
}

export function drawNotice(space: Workspace): unknown {
  const {
    editor,
    notice: { value: notice },
  } = space;
  const details = notice?.details ?? [];
  const close = (run?: () => void) => (): void => {
    space.notice.value = undefined;
    run?.();
    space.focusSelection();
  };
  return html`<div role="status">${
    notice
      ? keyed(
          notice,
          html`
    <div class="dfd-notice" data-tone=${notice.tone} role=${notice.tone === 'error' ? 'alert' : nothing}>
      <div>
        <p>${notice.text} ${notice.actions?.map(([label, run]) => html`<button type="button" class="df-link" @click=${close(run)}>${label}</button> `)}</p>
        ${
          details.length
            ? html`
          <details>
            <summary>${editor.t(words.changes, { count: details.length })}</summary>
            <ul lang="en" tabindex="0">${details.slice(0, 200).map(({ at, text }) => html`<li>${text} <code>${at}</code></li>`)}</ul>
          </details>`
            : nothing
        }
      </div>
      <button type="button" class="dfd-tool" aria-label=${editor.t(words.close)} @click=${close()}>${toolIcon('close')}</button>
    </div>`,
        )
      : nothing
  }</div>`;
}

function drawPanel(space: Workspace, panel: Panel): unknown {
  if (panel === 'add') return html`<df-design-palette .space=${space}></df-design-palette>`;
  if (panel === 'properties') return html`<df-design-properties .space=${space}></df-design-properties>`;
  const { root } = space.editor.design.value;
  return html`<div class="dfd-outline" role="tree" data-tree="outline" aria-label=${space.editor.t(words.outline)}>${keyed(root.id, html`<df-design-line .space=${space} .item=${root}></df-design-line>`)}</div>`;
}

/** The canvas between its panels. Where room is short, the properties are one more tab. */
export function drawDesk(space: Workspace, uid: string): unknown {
  const { editor } = space;
  const isWide = space.isWide.value;
  const panels: Panel[] = isWide ? ['add', 'outline'] : ['add', 'outline', 'properties'];
  const open = panels.includes(space.panel.value) ? space.panel.value : 'add';
  const show = (panel: Panel): void => ((space.panel.value = panel), space.showSelection());
  function onKey(event: KeyboardEvent): void {
    const to = rove(event, panels.indexOf(open), panels.length);
    if (to === undefined) return;
    show(panels[to]!);
    redraw();
    (event.currentTarget as Element).querySelector<HTMLElement>('[aria-selected=true]')!.focus();
  }
  return html`
    <div class="dfd-desk" ?data-wide=${isWide} ?hidden=${space.isPreviewing.value}>
      <div class="dfd-side">
        <div class="dfd-tabs" role="tablist" aria-label=${editor.t(words.panels)} @keydown=${onKey}>
          ${panels.map(
            (panel) => html`
            <button type="button" role="tab" id="${uid}-${panel}" aria-controls="${uid}-p" aria-selected=${panel === open} tabindex=${panel === open ? 0 : -1} @click=${() => show(panel)}>${editor.t(words[panel])}</button>`,
          )}
        </div>
        <div class="dfd-panel" role="tabpanel" id="${uid}-p" aria-labelledby="${uid}-${open}" data-panel=${open}>${drawPanel(space, open)}</div>
      </div>
      <df-design-canvas .space=${space}></df-design-canvas>
      ${isWide ? html`<div class="dfd-panel dfd-end" role="group" aria-label=${editor.t(words.properties)} data-panel="properties">${drawPanel(space, 'properties')}</div>` : nothing}
    </div>`;
}
