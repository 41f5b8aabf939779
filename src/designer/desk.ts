/** The designer's working area: the canvas, and the panels beside it. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { redraw } from '../controls/signal-element.js';
import { rove } from '../controls/toolbar/roving.js';
import { designerWords as words } from '../i18n/en/designer.js';
import type { SidePanel, Workspace } from './workspace.js';

function drawOutline(space: Workspace): unknown {
  const { editor } = space;
  const { root } = editor.design.value;
  return html`
    <div class="dfd-outline" role="tree" data-tree="outline" aria-label=${editor.t(words.outline)}>
      ${keyed(root.id, html`<df-design-line .space=${space} .item=${root}></df-design-line>`)}
    </div>`;
}

function drawPanel(space: Workspace, panel: SidePanel): unknown {
  switch (panel) {
    case 'add':
      return html`<df-design-palette .space=${space}></df-design-palette>`;
    case 'properties':
      return html`<df-design-properties .space=${space}></df-design-properties>`;
    case 'outline':
      return drawOutline(space);
  }
}

/** The panels that share one side of the canvas, as tabs. */
function drawSide(space: Workspace, panels: SidePanel[], uid: string): unknown {
  const { editor } = space;
  const open = panels.includes(space.panel.value) ? space.panel.value : 'add';

  function show(panel: SidePanel): void {
    space.panel.value = panel;
    space.showSelection();
  }

  function onKey(event: KeyboardEvent): void {
    const index = rove(event, panels.indexOf(open), panels.length);
    if (index === undefined) return;
    show(panels[index]!);
    redraw();
    (event.currentTarget as Element).querySelector<HTMLElement>('[aria-selected=true]')!.focus();
  }

  const drawTab = (panel: SidePanel): unknown => html`
    <button
      type="button"
      role="tab"
      id="${uid}-${panel}"
      aria-controls="${uid}-p"
      aria-selected=${panel === open}
      tabindex=${panel === open ? 0 : -1}
      @click=${() => show(panel)}
    >${editor.t(words[panel])}</button>`;

  return html`
    <div class="dfd-side">
      <div class="dfd-tabs" role="tablist" aria-label=${editor.t(words.panels)} @keydown=${onKey}>
        ${panels.map(drawTab)}
      </div>
      <div class="dfd-panel" role="tabpanel" id="${uid}-p" aria-labelledby="${uid}-${open}" data-panel=${open}>
        ${drawPanel(space, open)}
      </div>
    </div>`;
}

function drawOtherSide(space: Workspace): unknown {
  return html`
    <div class="dfd-panel dfd-end" role="group" aria-label=${space.editor.t(words.properties)} data-panel="properties">
      ${drawPanel(space, 'properties')}
    </div>`;
}

/** Draws the canvas between its panels. Where room is short, the properties are one more tab. `uid` starts its ids. */
export function drawDesk(space: Workspace, uid: string): unknown {
  const isWide = space.isWide.value;
  const tabs: SidePanel[] = isWide ? ['add', 'outline'] : ['add', 'outline', 'properties'];
  return html`
    <div class="dfd-desk" ?data-wide=${isWide} ?hidden=${space.isPreviewing.value}>
      ${drawSide(space, tabs, uid)}
      <df-design-canvas .space=${space}></df-design-canvas>
      ${isWide ? drawOtherSide(space) : nothing}
    </div>`;
}
