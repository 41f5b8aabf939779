/** The element of a `column`. */
import { drawColumn } from '../../view/templates/layout/group.js';
import GroupElement from './group.js';

/** Fields one under another, as one cell of a row. */
export default class ColumnElement extends GroupElement {
  protected override drawOpen(tools: unknown): unknown {
    return drawColumn(this.view, tools);
  }
}
