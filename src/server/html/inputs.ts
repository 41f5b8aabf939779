/** Finds how a field's input is drawn on a served page: by its type's `served.ts`, or else by its kind. */
import { html } from 'lit-html';
import { serveFiles } from '../../field-types/file/served.js';
import { serveNumber } from '../../field-types/number/served.js';
import { serveRange } from '../../field-types/range/served.js';
import servedByType from '../../field-types/tables/served.js';
import { serveText } from '../../field-types/text/served.js';
import { areaAttributes, EDITOR_ROWS } from '../../field-types/textarea/attributes.js';
import { serveArea } from '../../field-types/textarea/served.js';
import { serveCheckbox } from '../../field-types/toggle/served.js';
import { servedWords } from '../../i18n/en/served.js';
import { inputKindOf, type InputKind } from '../../view/page/texts.js';
import type { Serve } from '../../view/templates/served-input.js';
import { serveOptions, serveSelect, serveTypedChoice } from './choices.js';

const serveAnyBox: Serve = (served) => {
  switch (served.field.kind) {
    case 'number':
      return serveNumber(served);
    case 'choice':
      return serveTypedChoice(served);
    default:
      return serveText(served);
  }
};

/** Stands for a control that has no native counterpart, such as one that the host has registered. */
const serveApology: Serve = ({ id, locale }) => ({
  template: html`<p id=${id} class="df-hint">${locale.text(servedWords.needsScript)}</p>`,
  isGroup: true,
});

const BY_INPUT_KIND: Record<InputKind, Serve> = {
  box: serveAnyBox,
  area: (served) => serveArea(served, areaAttributes(served.field.spec, EDITOR_ROWS)),
  check: serveCheckbox,
  select: serveSelect,
  options: serveOptions,
  file: serveFiles,
  range: serveRange,
  none: serveApology,
};

const BY_TYPE = new Map<string, Serve>(Object.entries(servedByType));

/** The input of any field that takes an answer. */
export const serveInput: Serve = (served) => {
  const serve = BY_TYPE.get(served.field.spec.type) ?? BY_INPUT_KIND[inputKindOf(served.field)];
  return serve(served);
};
