/** How a server draws the Markdown editor: its text alone, under the room of its tools. */
import { html } from 'lit-html';
import { drawIdleEditor, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { areaAttributes, EDITOR_ROWS } from '../textarea/attributes.js';
import { serveArea } from '../textarea/served.js';

const serveMarkdown: Serve = (served) => ({
  ...serveArea(served, areaAttributes(served.field.spec, EDITOR_ROWS)),
  template: drawIdleEditor(html`<textarea class="df-control"></textarea>`),
});

export default { 'markdown-editor': serveMarkdown } satisfies ServedInputs;
