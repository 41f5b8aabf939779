/** How a server draws rich text: as its HTML, in a `<textarea>`. */
import { html } from 'lit-html';
import { drawEditor } from '../../view/templates/editor.js';
import { drawIdleEditor, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { serveArea } from '../textarea/served.js';
import { rowsOf } from './rows.js';

const richtext: Serve = (served) => {
  const { spec, editable } = served.field;
  const rows = rowsOf(spec);
  const area = html`<textarea class="df-control df-richtext"></textarea>`;
  return {
    ...serveArea(served, { rows, 'data--rows': rows }),
    template: editable ? drawIdleEditor(area) : drawEditor(area),
  };
};

export default { richtext } satisfies ServedInputs;
