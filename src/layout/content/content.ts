/** The base of the elements that draw a field with no answer. */
import { setAttributes } from '../../controls/dom.js';
import { FieldElement } from '../../controls/field-element.js';
import styles from './content.css';

/** Has no label to put a tooltip beside, and so shows that as its `title`. */
export abstract class ContentElement extends FieldElement {
  static override sheets = [styles];

  protected override get classes(): string {
    return 'df-content';
  }

  protected override drawn(): void {
    setAttributes(this, { title: this.field.spec.tooltip });
  }
}
