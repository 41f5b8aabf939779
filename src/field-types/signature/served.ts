/** How a server draws a signature: the one that is stored, as making one takes a script. */
import { html } from 'lit-html';
import { safeAddress } from '../../definition/address.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { servedWords } from '../../i18n/en/served.js';
import { unscriptedHint, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { drawSignature } from './template.js';

const signature: Serve = ({ field, locale }) => {
  const src = typeof field.value === 'string' && safeAddress(field.value, 'image');
  const note = field.editable ? locale.text(servedWords.needsScript) : undefined;
  const paper = src
    ? html`<div class="df-paper"><img src=${src} alt=${locale.text(pickerWords.signed)}></div>`
    : html`<div class="df-paper df-scripted" data-empty><span>${note}</span></div>`;
  return { template: drawSignature(field, locale, { paper: [paper, unscriptedHint(note)] }), isGroup: true };
};

export default { signature } satisfies ServedInputs;
