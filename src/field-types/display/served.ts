/** How a server draws a `display` field. */
import { displayText } from '../../view/display-text.js';
import type { ServedInputs } from '../../view/templates/served-input.js';
import { drawDisplay } from './template.js';

export default {
  display: ({ field, locale, icon }) => ({ template: drawDisplay(icon, displayText(field, locale)) }),
} satisfies ServedInputs;
