/** The components that have rows. One element draws them all. */
import { html } from 'lit';
import links from './links.css';
import type { DrawOutput } from './output.js';
import styles from './table.css';
import { OutputTable } from './table.js';

if (!customElements.get('df-uimf-table')) customElements.define('df-uimf-table', OutputTable);

/** The stylesheets of these components. */
export const sheets = [links, styles];

const drawTable: DrawOutput = (output) => html`<df-uimf-table .output=${output}></df-uimf-table>`;

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = {
  table: drawTable,
  'paginated-data': drawTable,
  'paginated-table': drawTable,
  'paginated-object-list': drawTable,
};
