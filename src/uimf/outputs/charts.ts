/** Draws bar charts and pie charts, with CSS and SVG alone. */
import { html, nothing, svg } from 'lit';
import { unwrap } from '../../formats/uimf/input-type.js';
import { listOf, member, numberOf, textIn } from '../../formats/uimf/members.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import styles from './charts.css';
import { localeOf, type DrawOutput, type Output } from './output.js';
import { formatNumber } from './scalars.js';
import { styled } from './styled.js';

/** The stylesheets of these components. */
export const sheets = [styles];

/** How many colours the stylesheet has for slices. */
const COLORS = 8;

// In hundredths of the pie's circumference.
const SLICE_GAP = 0.6;
const THINNEST_SLICE = 0.2;

interface ChartPoint {
  label: string;
  amount: number;
}

const pointsOf = ({ value }: Output): ChartPoint[] =>
  listOf(unwrap(value, 'data')).map((point) => ({
    label: textIn(point, 'label') ?? '',
    amount: numberOf(member(point, 'value')) ?? 0,
  }));

/** A chart's numbers are a real table, which is its legend and its text alternative at once. */
function drawNumbers(output: Output, headingKeys: string[], rows: unknown[]): unknown {
  const locale = localeOf(output);
  const headings = [words.category, ...headingKeys].map((key) => html`<th scope="col">${locale.text(key)}</th>`);
  return html`
    <table aria-label=${output.field.label || nothing}>
      <thead class="df-unseen"><tr>${headings}</tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}

const drawEmpty = (output: Output): unknown => html`<p class="df-faint">${localeOf(output).text(words.empty)}</p>`;

function drawBarChart(output: Output): unknown {
  const locale = localeOf(output);
  const points = pointsOf(output);
  if (!points.length) return drawEmpty(output);
  // The scale always includes zero, from which every bar starts.
  const low = points.reduce((least, { amount }) => Math.min(least, amount), 0);
  const high = points.reduce((most, { amount }) => Math.max(most, amount), 0);
  const span = high - low || 1;
  const percent = (amount: number): string => `${(amount / span) * 100}%`;
  const figureLength = Math.max(formatNumber(low, locale).length, formatNumber(low + span, locale).length) + 1;

  const rows = points.map(({ label, amount }) => {
    const bar = styled({ 'margin-inline-start': percent(Math.min(amount, 0) - low), width: percent(Math.abs(amount)) });
    return html`
      <tr>
        <th scope="row">${label}</th>
        <td><div>
          <span class="df-track"><span ?data-negative=${amount < 0} ${bar}></span></span>
          <span class="df-figure" ${styled({ 'min-width': `${figureLength}ch` })}>${formatNumber(amount, locale)}</span>
        </div></td>
      </tr>`;
  });
  return html`<div class="df-chart" data-kind="bar">${drawNumbers(output, [words.value], rows)}</div>`;
}

/** Each slice is one dash in the outline of a circle. A share is between 0 and 1. */
function drawSlices(shares: number[]): unknown[] {
  const gap = shares.filter(Boolean).length > 1 ? SLICE_GAP : 0;
  let end = 0;
  return shares.map((share, index) => {
    if (!share) return nothing;
    const start = end;
    end += share * 100;
    return svg`<circle
      cx="21"
      cy="21"
      r="16"
      pathLength="100"
      data-color=${index % COLORS}
      stroke-dasharray="${Math.max(share * 100 - gap, THINNEST_SLICE)} 100"
      stroke-dashoffset=${-start}
    ></circle>`;
  });
}

function drawPieChart(output: Output): unknown {
  const locale = localeOf(output);
  const points = pointsOf(output);
  if (!points.length) return drawEmpty(output);
  const total = points.reduce((sum, { amount }) => sum + Math.max(amount, 0), 0);
  const shares = points.map(({ amount }) => Math.max(amount, 0) / (total || 1));

  const rows = points.map(({ label, amount }, index) => {
    const share = formatNumber(shares[index]!, locale, { style: 'percent', maximumFractionDigits: 1 });
    const key = html`<span class="df-legend-key" data-color=${index % COLORS}></span>`;
    return html`
      <tr>
        <th scope="row">${key}${label}</th>
        <td class="df-figure">${formatNumber(amount, locale)}</td>
        <td class="df-figure df-faint">${share}</td>
      </tr>`;
  });
  return html`
    <div class="df-chart" data-kind="pie">
      <svg viewBox="0 0 42 42" aria-hidden="true">${drawSlices(shares)}</svg>
      ${drawNumbers(output, [words.value, words.share], rows)}
    </div>`;
}

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = { 'bar-chart': drawBarChart, 'pie-chart': drawPieChart };
