/** Defines `<df-designer>` and the elements inside it. */
import { registerControl } from '../form/define.js';
import { Canvas } from './canvas/canvas.js';
import { CanvasNode } from './canvas/node.js';
import { Designer } from './designer.js';
import { EXPRESSION_TYPE } from './document/member-fields.js';
import { OutlineNode } from './outline.js';
import { OverlayElement } from './overlay.js';
import { Palette } from './palette.js';
import { ExpressionControl } from './panel/expression.js';
import { PropertyPanel } from './panel/properties.js';
import { Preview } from './preview.js';

const INNER_ELEMENTS = {
  'df-design-canvas': Canvas,
  'df-design-node': CanvasNode,
  'df-design-line': OutlineNode,
  'df-design-palette': Palette,
  'df-design-properties': PropertyPanel,
  'df-design-expression': ExpressionControl,
  'df-design-preview': Preview,
  'df-design-overlay': OverlayElement,
};

// A server has no elements, and a second copy of the bundle leaves those of the first as they are.
if (globalThis.customElements && !customElements.get('df-designer')) {
  for (const [tag, element] of Object.entries(INNER_ELEMENTS)) customElements.define(tag, element);
  registerControl(EXPRESSION_TYPE, { tag: 'df-design-expression' });
  customElements.define('df-designer', Designer);
}

export { Designer };
