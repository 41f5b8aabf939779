/** How a server draws a file field. */
import { html, nothing } from 'lit-html';
import { entriesOf } from '../../model/features/files/file-info.js';
import type { Serve, ServedInputs } from '../../view/templates/served-input.js';
import { drawFile, drawFileField, drawFileList, fileAttributes, invitationText } from './template.js';

/** A native file input, and the files that are stored. */
export const serveFiles: Serve = ({ field, locale, id }) => {
  // A page can't hand a file that was just posted back to the browser.
  const entries = entriesOf(field.value).filter((entry) => !(entry instanceof Blob));
  const view = { field, locale, id, entries };
  const input = html`<input type="file" class="df-control">`;
  // Nothing else would say which file is chosen, so the native input shows, in the room of the invitation.
  const text = html`<span aria-hidden="true">${invitationText(view)}</span>`;
  const invitation = html`<span class="df-invitation">${text}${input}</span>`;
  const rows = entries.map((entry) => drawFile(entry, locale));
  const list = drawFileList(id, rows, field.disabled);
  return {
    template: drawFileField(view, { invitation, input: field.readonly ? input : nothing, list }),
    attributes: { ...fileAttributes(view), disabled: !field.editable },
  };
};

export default { file: serveFiles } satisfies ServedInputs;
