/** Turns a form's `layout` into what its stylesheets read. */
import type { Layout } from '../definition/types.js';
import type { Attributes } from './templates/attributes.js';

/** How a run of fields fills several columns. */
export interface ColumnLayout {
  /** A count, or counts by the form's width, as in `xs-1 md-3`. */
  columns: number | string;
  flow: 'row' | 'column';
}

/** The columns of a run of fields, or nothing where it has one. Its `own` count wins, and is filled row by row. */
export function columnLayout(layout: Layout, own?: number | string): ColumnLayout | undefined {
  const { maxColumns, direction = 'column' } = layout;
  const columns = own ?? maxColumns ?? 1;
  return String(columns) === '1' ? undefined : { columns, flow: own ? 'row' : direction };
}

/** The attributes of the form that say where its labels stand. */
export const labelAttributes = ({ labelEdge, labelAlign, labelWrapping }: Layout): Attributes => ({
  'data-labels': labelEdge,
  'data-align': labelAlign,
  'data-wrapping': labelWrapping,
});

/** A `labelWidth` such as `sm-4` counts twelfths of the field's width. */
export const labelWidthToCss = (twelfths: number): string => `${(twelfths / 12) * 100}%`;
