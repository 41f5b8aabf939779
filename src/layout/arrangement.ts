/** Columns and label positions. A form of one column with its labels on top never loads this module. */
import { setTiers } from '../controls/breakpoints.js';
import { setAttributes } from '../controls/dom.js';
import { InnerElement } from '../controls/inner-element.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { Look } from '../definition/types.js';
import { columnLayout, labelAttributes, labelWidthToCss } from '../view/arrangement.js';
import columnStyles from './columns.css';
import { arranger, type Fields } from './fields.js';
import labelStyles from './labels.css';
import lookStyles from './look.css';
import { applyLook } from './look.js';

function arrangeColumns(fields: Fields): void {
  const layout = columnLayout(fields.services.layout.value, fields.columns);
  const isTiered = layout && setTiers(fields, 'columns', layout.columns);
  setAttributes(fields, { 'data-flow': layout?.flow, 'data-exact': isTiered });
}

arranger.value = arrangeColumns;

/** `<df-arrangement>` draws nothing. It gives the form around it its look, and the place and width of its labels. */
export default class ArrangementElement extends InnerElement {
  static override sheets = [columnStyles + labelStyles, lookStyles];
  static override properties = { look: PROPERTY };

  declare look?: Look;

  protected override updated(): void {
    const form = this.parentElement;
    const layout = this.services.layout.value;
    if (!form) return;
    applyLook(form, this.look);
    setAttributes(form, labelAttributes(layout));
    setTiers(form, 'label', layout.labelWidth, labelWidthToCss);
  }
}
