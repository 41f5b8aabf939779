import { registerControl } from '../form/define.js';
import { Canvas } from './canvas/canvas.js';
import { CanvasNode } from './canvas/node.js';
import { Designer } from './designer.js';
import { EXPRESSION_TYPE } from './document/meta-fields.js';
import { OutlineNode } from './outline.js';
import { OverlayElement } from './overlay.js';
import { Palette } from './palette.js';
import { ExpressionControl } from './panel/expression.js';
import { Properties } from './panel/properties.js';
import { Preview } from './preview.js';

const PARTS = {
  canvas: Canvas,
  node: CanvasNode,
  line: OutlineNode,
  palette: Palette,
  properties: Properties,
  expression: ExpressionControl,
  preview: Preview,
  overlay: OverlayElement,
};

// A second copy of the bundle leaves the first one's elements as they are, and a server has none.
if (globalThis.customElements && !customElements.get('df-designer')) {
  for (const [name, part] of Object.entries(PARTS)) customElements.define(`df-design-${name}`, part);
  registerControl(EXPRESSION_TYPE, { tag: 'df-design-expression' });
  customElements.define('df-designer', Designer);
}

export { Designer };
