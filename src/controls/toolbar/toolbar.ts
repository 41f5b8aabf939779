/** The row of formatting buttons above an editor. */
import { html, nothing } from 'lit';
import { editorWords } from '../../i18n/en/editor.js';
import type { Locale } from '../../i18n/locale.js';
import { glyph } from '../../view/templates/basics.js';
import { rove } from './roving.js';

const GLYPHS = {
  bold: 'M7 5h6a3.5 3.5 0 0 1 0 7H7Zm0 7h7a3.5 3.5 0 0 1 0 7H7Z',
  italic: 'M10 5h8M6 19h8M14 5l-4 14',
  underline: 'M7 4v7a5 5 0 0 0 10 0V4M5 20h14',
  strike:
    'M4 12h16M16.5 7C16 5.7 14.3 5 12 5 9.5 5 7.5 6.2 7.5 8.2M7.5 16.5c.5 1.6 2.2 2.5 4.5 2.5 2.7 0 4.5-1.2 4.5-3.2',
  heading: 'M7 5v14M17 5v14M7 12h10',
  bullets: 'M10 6h10M10 12h10M10 18h10M5 6h.1M5 12h.1M5 18h.1',
  numbers: 'M11 6h9M11 12h9M11 18h9M4 5l2-1v6M4 15c1-2 4-.5 2.5 1.5L4 20h3.5',
  quote: 'M10 12H5V7h5v7c0 2-1 3-3 4M19 12h-5V7h5v7c0 2-1 3-3 4',
  code: 'm9 7-5 5 5 5M15 7l5 5-5 5',
  link: 'M10 8H7a4 4 0 0 0 0 8h3M14 8h3a4 4 0 0 1 0 8h-3M9 12h6',
};

/** Names a tool's picture, and its words in the catalogue. */
export type ToolName = keyof typeof GLYPHS;

/** One button of a toolbar. */
export interface Tool {
  name: ToolName;
  /** Left out where the tool is no toggle. */
  isOn?: boolean;
  use(): void;
}

const buttonsOf = (event: Event): HTMLElement[] => [...(event.currentTarget as Element).querySelectorAll('button')];

/** The toolbar is one Tab stop, and arrow keys move within it. */
function moveFocus(event: KeyboardEvent): void {
  const buttons = buttonsOf(event);
  const to = rove(event, buttons.indexOf(event.target as HTMLElement), buttons.length);
  if (to !== undefined) buttons[to]!.focus();
}

/** Tab comes back to the tool that last had the focus. */
function moveTabStop(event: Event): void {
  for (const button of buttonsOf(event)) button.tabIndex = button === event.target ? 0 : -1;
}

/** So that a click on a tool leaves the selection, and a phone's keyboard, where they are. */
const keepFocus = (event: Event): void => event.preventDefault();

function drawTool({ name, isOn, use }: Tool, isTabStop: boolean, locale: Locale): unknown {
  const label = locale.text(editorWords[name]);
  return html`
    <button
      type="button"
      class="df-tool"
      tabindex=${isTabStop ? 0 : -1}
      aria-label=${label}
      title=${label}
      aria-pressed=${isOn ?? nothing}
      @click=${use}
    >${glyph(GLYPHS[name])}</button>`;
}

/** An editor's tools, styled by toolbar.css. `describedBy` is the id of the field's label. */
export function drawToolbar(tools: readonly Tool[], locale: Locale, describedBy: string): unknown {
  return html`
    <div
      class="df-toolbar"
      role="toolbar"
      aria-label=${locale.text(editorWords.toolbar)}
      aria-describedby=${describedBy}
      @keydown=${moveFocus}
      @focusin=${moveTabStop}
      @mousedown=${keepFocus}
    >
      ${tools.map((tool, index) => drawTool(tool, index === 0, locale))}
    </div>`;
}
