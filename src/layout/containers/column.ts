import { html } from 'lit';
import { drawFields } from '../fields.js';
import Group from './group.js';

/** Fields one under another, as one cell of a row. */
export default class Column extends Group {
  protected override drawBody(): unknown {
    const { children, parent, spec } = this.field;
    return drawFields(this.services, children.value, spec.columns ?? (parent?.spec.type === 'row' ? 1 : undefined));
  }

  protected override drawOpen(tools: unknown): unknown {
    return html`${tools}${this.drawNotes()}${this.drawBody()}`;
  }
}
