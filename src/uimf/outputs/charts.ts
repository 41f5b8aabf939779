import { html, nothing, svg } from 'lit';
import { unwrap } from '../../formats/uimf/input-type.js';
import { listOf, member, numberOf, textIn } from '../../formats/uimf/members.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import styles from './charts.css';
import { localeOf, type Draw, type Output } from './output.js';
import { formatNumber } from './scalars.js';
import { styled } from './styled.js';

export const sheets = [styles];

const COLORS = 8;

interface Point {
  label: string;
  amount: number;
}

const pointsOf = ({ value }: Output): Point[] =>
  listOf(unwrap(value, 'data')).map((point) => ({
    label: textIn(point, 'label') ?? '',
    amount: numberOf(member(point, 'value')) ?? 0,
  }));

/** A chart's numbers are a real table, which is its legend and its text alternative at once. */
function drawNumbers(output: Output, headings: string[], rows: unknown[]): unknown {
  const locale = localeOf(output);
  return html`
    <table aria-label=${output.field.label || nothing}>
      <thead class="df-unseen"><tr>${[words.category, ...headings].map((key) => html`<th scope="col">${locale.text(key)}</th>`)}</tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}

const drawEmpty = (output: Output): unknown => html`<p class="df-faint">${localeOf(output).text(words.empty)}</p>`;

const barChart: Draw = (output) => {
  const locale = localeOf(output);
  const points = pointsOf(output);
  const low = points.reduce((least, { amount }) => Math.min(least, amount), 0);
  const span = points.reduce((most, { amount }) => Math.max(most, amount), 0) - low || 1;
  const percent = (amount: number): string => `${(amount / span) * 100}%`;
  const figureWidth = Math.max(...[low, span + low].map((end) => formatNumber(end, locale).length)) + 1;
  if (!points.length) return drawEmpty(output);
  return html`<div class="df-chart" data-kind="bar">${drawNumbers(
    output,
    [words.value],
    points.map(
      ({ label, amount }) => html`
    <tr><th scope="row">${label}</th><td><div>
      <span class="df-track"><span ?data-negative=${amount < 0} ${styled({ 'margin-inline-start': percent(Math.min(amount, 0) - low), width: percent(Math.abs(amount)) })}></span></span>
      <span class="df-figure" ${styled({ 'min-width': `${figureWidth}ch` })}>${formatNumber(amount, locale)}</span>
    </div></td></tr>`,
    ),
  )}</div>`;
};

const pieChart: Draw = (output) => {
  const locale = localeOf(output);
  const points = pointsOf(output);
  const total = points.reduce((sum, { amount }) => sum + Math.max(amount, 0), 0);
  const shares = points.map(({ amount }) => Math.max(amount, 0) / (total || 1));
  const shareText = (index: number): string =>
    formatNumber(shares[index]!, locale, { style: 'percent', maximumFractionDigits: 1 });
  const gap = shares.filter(Boolean).length > 1 ? 0.6 : 0;
  let start = 0;
  const slices = shares.map((share, index) => {
    const offset = start;
    start += share * 100;
    return share
      ? svg`<circle cx="21" cy="21" r="16" pathLength="100" data-color=${index % COLORS} stroke-dasharray="${Math.max(share * 100 - gap, 0.2)} 100" stroke-dashoffset=${-offset}></circle>`
      : nothing;
  });
  if (!points.length) return drawEmpty(output);
  return html`
    <div class="df-chart" data-kind="pie">
      <svg viewBox="0 0 42 42" aria-hidden="true">${slices}</svg>
      ${drawNumbers(
        output,
        [words.value, words.share],
        points.map(
          ({ label, amount }, index) => html`
        <tr><th scope="row"><span class="df-legend-key" data-color=${index % COLORS}></span>${label}</th><td class="df-figure">${formatNumber(amount, locale)}</td><td class="df-figure df-faint">${shareText(index)}</td></tr>`,
        ),
      )}
    </div>`;
};

export const OUTPUTS: Record<string, Draw> = { 'bar-chart': barChart, 'pie-chart': pieChart };
