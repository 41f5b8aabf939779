/** Draws the outputs that hold others: lists, layouts, tabs, and parts that open. */
import { html, nothing } from 'lit';
import { isList } from '../../definition/data.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { listOf, member, numberOf, sameId, textIn, textOf } from '../../formats/uimf/members.js';
import type { OutputFieldMetadata } from '../../formats/uimf/metadata.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import tabs from '../../layout/pages/tabs.css';
import { classesOf } from '../buttons.js';
import styles from './containers.css';
import { drawBySetting, fieldOf, fieldsOf, within } from './inner.js';
import { localeOf, type DrawOutput, type Output } from './output.js';
import { styled } from './styled.js';
import { OutputTabs } from './tabs.js';

if (!customElements.get('df-uimf-tabs')) customElements.define('df-uimf-tabs', OutputTabs);

/** The stylesheets of these components. */
export const sheets = [tabs, styles];

/** How a container arranges what it holds. */
type Arrangement = 'stack' | 'bullets' | 'flex' | 'grid';

/** For each arrangement, the CSS properties that a server may set, with the name of the setting for each. */
const CSS_SETTINGS: Record<Arrangement, Record<string, string>> = {
  stack: {},
  bullets: {},
  flex: {
    gap: 'gap',
    'flex-direction': 'direction',
    'flex-wrap': 'wrap',
    'align-items': 'alignItems',
    'justify-content': 'justifyContent',
  },
  grid: {
    gap: 'gap',
    'grid-template-areas': 'areas',
    'grid-template-rows': 'rows',
    'grid-template-columns': 'columns',
  },
};

function cssValueOf(field: OutputFieldMetadata, setting: string): string | undefined {
  const written = field.getSetting(setting);
  if (setting === 'areas' && isList(written)) return written.map((row) => `"${textOf(row)}"`).join(' ');
  const text = textOf(written);
  return setting === 'gap' && numberOf(text) ? `${text}px` : text;
}

/** Only layout properties are set, and the browser drops a value that is none of theirs. */
function stylesOf(field: OutputFieldMetadata, arrangement: Arrangement): unknown {
  const settings = Object.entries(CSS_SETTINGS[arrangement]);
  return styled(Object.fromEntries(settings.map(([property, setting]) => [property, cssValueOf(field, setting)])));
}

/** Items of one kind. `itemSetting` names the setting that has their component. */
function drawItems(output: Output, arrangement: Arrangement, itemSetting = 'inner'): unknown {
  const values = listOf(unwrap(output.value, 'items'));
  if (!values.length) return nothing;
  const items = values.map((value) => html`<li>${drawBySetting(output, itemSetting, value)}</li>`);
  return html`<ul class="df-items" data-look=${arrangement} ${stylesOf(output.field, arrangement)}>${items}</ul>`;
}

function drawObjectList(output: Output): unknown {
  // In generation 1 its columns travel in its value, and it is a table.
  const hasColumns = isList(member(output.value, 'metadata'));
  return hasColumns ? output.drawer.table(output) : drawItems(output, 'stack');
}

/** Fields of several kinds, each in the grid's area of its name if there is one. */
function drawLayout(output: Output, arrangement: Arrangement): unknown {
  const { field, value, drawer } = output;
  const areas = String(field.getSetting('areas') ?? '')
    .split(/[\s"',]+/)
    .filter(Boolean);
  const cells = fieldsOf(field.getSetting('fields'), field).map((child) => {
    const wantedArea = textOf(child.getSetting('area')) ?? child.id;
    const area = areas.find((name) => sameId(name, wantedArea));
    return html`<div ${styled({ 'grid-area': area })}>${drawer.field(within(output, child, value))}</div>`;
  });
  const arranged = html`<div data-look=${arrangement} ${stylesOf(field, arrangement)}>${cells}</div>`;
  return html`<div class="df-layout">${arranged}</div>`;
}

const drawDisclosure = (summary: unknown, content: unknown): unknown =>
  html`<details class="df-disclosure"><summary>${summary}</summary><div>${content}</div></details>`;

/** What is hidden opens in place, for a pop-over too: there it is within reach of touch and of the keyboard. */
function drawExpandable(output: Output): unknown {
  const { field, value } = output;
  const visible = member(value, 'visible');
  const hidden = member(value, 'hidden');
  const more = localeOf(output).text(words.more);
  const summary = visible == null ? more : drawBySetting(output, 'visible', visible);
  if (hidden == null) return visible == null ? nothing : summary;

  const content = drawBySetting(output, 'hidden', hidden);
  const summaryComponent = fieldOf(field.getSetting('visible'), field).type;
  const isInteractive = ['link', 'action', 'form'].some((word) => summaryComponent.includes(word));
  // A link can't stand inside the control that opens the rest.
  return isInteractive ? html`${summary}${drawDisclosure(more, content)}` : drawDisclosure(summary, content);
}

/** One output, with classes and a tooltip around it. */
function drawWrapped(output: Output): unknown {
  const { value } = output;
  const classes = classesOf(member(value, 'cssClass'));
  const title = textIn(value, 'tooltip') || textIn(value, 'popover');
  const content = drawBySetting(output, 'inner', member(value, 'value'));
  return html`<div class=${classes || nothing} title=${title || nothing}>${content}</div>`;
}

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = {
  list: (output) => drawItems(output, 'bullets', 'type'),
  'object-list': drawObjectList,
  'object-grid': (output) => drawItems(output, 'grid'),
  'object-flexbox': (output) => drawItems(output, 'flex'),
  output: drawWrapped,
  expandable: drawExpandable,
  popover: drawExpandable,
  flexbox: (output) => drawLayout(output, 'flex'),
  grid: (output) => drawLayout(output, 'grid'),
  'complex-output': (output) => drawLayout(output, 'stack'),
  tabs: (output) => html`<df-uimf-tabs .output=${output}></df-uimf-tabs>`,
};
