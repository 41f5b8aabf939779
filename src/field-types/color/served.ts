/** How a server draws a colour: as text alone, since a native picker can't be left empty. */
import { html, nothing } from 'lit-html';
import { serveBox, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { colorAttributes, hasOpacity } from './attributes.js';

const color: Serve = (served) => {
  const { spec } = served.field;
  const box = serveBox(served, colorAttributes(spec));
  const sliderRoom = hasOpacity(spec) ? html`<div class="df-opacity df-scripted"></div>` : nothing;
  return { ...box, template: [box.template, sliderRoom] };
};

export default { color } satisfies ServedInputs;
