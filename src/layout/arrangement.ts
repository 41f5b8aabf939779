import { setAttributes } from '../controls/dom.js';
import { PROPERTY } from '../controls/signal-element.js';
import type { Look } from '../definition/types.js';
import { setTiers } from '../controls/breakpoints.js';
import columns from './columns.css';
import { arranger } from './fields.js';
import labels from './labels.css';
import look from './look.css';
import { applyLook } from './look.js';
import { InnerElement } from '../controls/inner-element.js';

arranger.value = (fields) => {
  const { maxColumns, direction = 'column' } = fields.services.layout.value;
  const count = fields.columns ?? maxColumns ?? 1;
  const isWide = String(count) !== '1';
  setAttributes(fields, {
    'data-flow': isWide && (fields.columns ? 'row' : direction),
    'data-exact': isWide && setTiers(fields, 'columns', count),
  });
};

/** Gives the form around it columns and label positions. A form of one column with labels on top never loads it. */
export default class Arrangement extends InnerElement {
  static override sheets = [columns + labels, look];
  static override properties = { look: PROPERTY };

  declare look?: Look;

  protected override updated(): void {
    const form = this.parentElement;
    const { labelEdge, labelWidth, labelAlign, labelWrapping } = this.services.layout.value;
    if (!form) return;
    applyLook(form, this.look);
    setAttributes(form, { 'data-labels': labelEdge, 'data-align': labelAlign, 'data-wrapping': labelWrapping });
    setTiers(form, 'label', labelWidth, (twelfths) => `${(twelfths / 12) * 100}%`);
  }
}
