/** The entry of `<df-designer>`. Importing it defines that element and `<dynamic-form>`. */
import type { Designer } from '../designer/designer.js';
import '../designer/register-field.js';

export { Designer } from '../designer/define.js';
export type { DesignerEventMap } from '../designer/designer.js';
export { registerControl, registerFormat, registerMessages } from '../form/define.js';

declare global {
  interface HTMLElementTagNameMap {
    'df-designer': Designer;
  }
}
