/** The element of a `variant`. */
import { html } from 'lit';
import { drawVariant } from '../../view/templates/layout/variant.js';
import { defineInner } from '../containers/define.js';
import { PART_SHEETS, PartElement } from '../containers/part.js';
import { BranchChooserElement } from './chooser.js';
import styles from './variant.css';

defineInner('df-branch-chooser', BranchChooserElement);

/** One of several sets of fields, under the control that chooses it. */
export default class VariantElement extends PartElement {
  static override sheets = [...PART_SHEETS, styles];

  protected draw(): unknown {
    return drawVariant(
      this.view,
      () => html`<df-branch-chooser .services=${this.services} .field=${this.field}></df-branch-chooser>`,
    );
  }
}
