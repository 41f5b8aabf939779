import { setAttributes } from '../../controls/dom.js';
import { FieldElement } from '../../controls/field-element.js';
import { asText } from '../../definition/data.js';
import styles from './content.css';

/** A part of the form that holds no answer. */
export abstract class Content extends FieldElement {
  static override sheets = [styles];

  protected override get classes(): string {
    return 'df-content';
  }

  protected override drawn(): void {
    setAttributes(this, { title: this.field.spec.tooltip });
  }

  /** What `compute` gives, else the `text`, else the label. */
  protected get text(): string {
    const { spec, value } = this.field;
    return spec.compute ? asText(value) : (spec.text ?? spec.label ?? '');
  }
}
