import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { nextId } from '../../controls/dom.js';
import { PROPERTY, redraw, SignalElement } from '../../controls/signal-element.js';
import { rove } from '../../controls/toolbar/roving.js';
import { isList } from '../../definition/data.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { listOf, member, numberOf, sameId, textIn, textOf } from '../../formats/uimf/members.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import tabs from '../../layout/pages/tabs.css';
import { classesOf } from '../buttons.js';
import styles from './containers.css';
import { drawBy, drawField, drawValue, fieldOf, fieldsOf, within } from './draw.js';
import { drawLazily } from './loader.js';
import { localeOf, type Draw, type Output } from './output.js';
import { styled } from './styled.js';

export const sheets = [tabs, styles];

/** Only layout properties are set, and the browser drops a value that is none of theirs. */
function cssOf({ field }: Output, settings: Record<string, string>): unknown {
  return styled(
    Object.fromEntries(
      Object.entries(settings).map(([property, setting]) => {
        const written = field.getSetting(setting);
        const text =
          isList(written) && setting === 'areas' ? written.map((row) => `"${textOf(row)}"`).join(' ') : textOf(written);
        return [property, setting === 'gap' && numberOf(text) ? `${text}px` : text];
      }),
    ),
  );
}

const FLEX = {
  gap: 'gap',
  'flex-direction': 'direction',
  'flex-wrap': 'wrap',
  'align-items': 'alignItems',
  'justify-content': 'justifyContent',
};
const GRID = {
  gap: 'gap',
  'grid-template-areas': 'areas',
  'grid-template-rows': 'rows',
  'grid-template-columns': 'columns',
};

const items =
  (look: string, setting: string, css = {}): Draw =>
  (output) => {
    const list = listOf(unwrap(output.value, 'items'));
    return list.length
      ? html`<ul class="df-items" data-look=${look} ${cssOf(output, css)}>${list.map((item) => html`<li>${drawBy(output, setting, item)}</li>`)}</ul>`
      : nothing;
  };

/** In generation 1 its columns travel in its value, and it is a table. */
const objectList: Draw = (output) =>
  isList(member(output.value, 'metadata'))
    ? drawLazily(output.session.frame, 'tables', ({ OUTPUTS }) => OUTPUTS.table!(output))
    : items('stack', 'inner')(output);

const layout =
  (look: string, css = {}): Draw =>
  (output) => {
    const children = fieldsOf(output.field.getSetting('fields'), output.field);
    const areas = String(output.field.getSetting('areas') ?? '')
      .split(/[\s"',]+/)
      .filter(Boolean);
    const areaOf = (child: Output['field']): string | undefined =>
      areas.find((name) => sameId(name, textOf(child.getSetting('area')) ?? child.id));
    return html`<div class="df-layout"><div data-look=${look} ${cssOf(output, css)}>${children.map(
      (child) =>
        html`<div ${styled({ 'grid-area': areaOf(child) })}>${drawField(within(output, child, output.value))}</div>`,
    )}</div></div>`;
  };

const disclosure = (summary: unknown, content: unknown): unknown =>
  html`<details class="df-disclosure"><summary>${summary}</summary><div>${content}</div></details>`;

/** What is hidden opens in place, for a pop-over too: there it is within reach of touch and of the keyboard. */
const expandable: Draw = (output) => {
  const [visible, hidden] = ['visible', 'hidden'].map((name) => member(output.value, name));
  const more = localeOf(output).text(words.more);
  const summary = visible == null ? more : drawBy(output, 'visible', visible);
  const isControl = /link|action|form/.test(fieldOf(output.field.getSetting('visible'), output.field).type);
  if (hidden == null) return visible == null ? nothing : summary;
  const content = drawBy(output, 'hidden', hidden);
  // A link can't stand inside the control that opens the rest.
  return isControl ? html`${summary}${disclosure(more, content)}` : disclosure(summary, content);
};

const wrapped: Draw = (output) => {
  const { value } = output;
  const title = textIn(value, 'tooltip') || textIn(value, 'popover') || nothing;
  return html`<div class=${classesOf(member(value, 'cssClass')) || nothing} title=${title}>${drawBy(output, 'inner', member(value, 'value'))}</div>`;
};

/** Outputs on pages of their own. The open one stays open through a new response. */
class Tabs extends SignalElement {
  static override properties = { output: PROPERTY };

  declare output: Output;
  readonly #open = signal(0);
  readonly #id = nextId();

  #onKey(event: KeyboardEvent): void {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    const to = rove(event, buttons.indexOf(event.target as HTMLButtonElement), buttons.length);
    if (to === undefined) return;
    this.#open.value = to;
    redraw();
    buttons[to]!.focus();
  }

  protected override render(): unknown {
    const { output } = this;
    const pages = fieldsOf(output.field.getSetting('properties') ?? output.field.getSetting('fields'), output.field);
    const open = Math.min(this.#open.value, pages.length - 1);
    const holder = member(output.value, 'value') ?? output.value;
    return pages.length
      ? html`
      <div class="df-tablist" role="tablist" @keydown=${this.#onKey}>
        ${pages.map(
          (
            page,
            index,
          ) => html`<button type="button" role="tab" id="${this.#id}t${index}" aria-controls="${this.#id}p${index}" aria-selected=${index === open}
          tabindex=${index === open ? 0 : -1} @click=${() => (this.#open.value = index)}>${page.label || page.id}</button>`,
        )}
      </div>
      ${pages.map((page, index) => html`<div class="df-tabpanel" role="tabpanel" id="${this.#id}p${index}" aria-labelledby="${this.#id}t${index}" tabindex="0" ?hidden=${index !== open}>${drawValue(within(output, page, holder))}</div>`)}`
      : nothing;
  }
}

if (!customElements.get('df-uimf-tabs')) customElements.define('df-uimf-tabs', Tabs);

export const OUTPUTS: Record<string, Draw> = {
  list: items('bullets', 'type'),
  'object-list': objectList,
  'object-grid': items('grid', 'inner', GRID),
  'object-flexbox': items('flex', 'inner', FLEX),
  output: wrapped,
  expandable,
  popover: expandable,
  flexbox: layout('flex', FLEX),
  grid: layout('grid', GRID),
  'complex-output': layout('stack'),
  tabs: (output) => html`<df-uimf-tabs .output=${output}></df-uimf-tabs>`,
};
