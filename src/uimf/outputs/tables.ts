import { html } from 'lit';
import links from './links.css';
import type { Draw } from './output.js';
import styles from './table.css';
import { Table } from './table.js';

if (!customElements.get('df-uimf-table')) customElements.define('df-uimf-table', Table);

export const sheets = [links, styles];

const table: Draw = (output) => html`<df-uimf-table .output=${output}></df-uimf-table>`;

export const OUTPUTS: Record<string, Draw> = {
  table,
  'paginated-data': table,
  'paginated-table': table,
  'paginated-object-list': table,
};
