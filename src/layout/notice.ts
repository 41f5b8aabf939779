/** `<df-notice>` stands in the place of a field that can't be drawn. */
import { FieldElement } from '../controls/field-element.js';
import { drawNotice } from '../view/templates/layout/notice.js';
import { LiveSurface } from './live-surface.js';

/** Says what is wrong with a faulty field, or one of an unknown type. */
export default class NoticeElement extends FieldElement {
  protected draw(): unknown {
    return drawNotice(new LiveSurface(this.services), this.field);
  }
}
