/** The inputs of a choice on a served page. Which one a field gets depends on its options as well as its type. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { drawOptionList, optionListAttributes } from '../../field-types/choices/template.js';
import { drawSelect, promptOf } from '../../field-types/select/template.js';
import { servedWords } from '../../i18n/en/served.js';
import { grouped, labelIn, offered } from '../../view/offered.js';
import { optionTexts } from '../../view/page/texts.js';
import { drawBox } from '../../view/templates/box.js';
import { emptyAnswer, type Serve } from '../../view/templates/served-input.js';
import { tiers } from './page.js';

/** A native select, or the chosen option's label in a box while the field is read-only. */
export const serveSelect: Serve = ({ field, locale, icon }) => {
  const { options, chosen } = offered(field);
  const [answer] = chosen;
  if (field.readonly) return { template: drawBox(icon), attributes: { value: answer && labelIn(locale, answer) } };

  const texts = optionTexts(options);
  // A disabled option is not posted, so the chosen one never is disabled.
  const drawOption = (option: Option): TemplateResult =>
    html`<option
      value=${texts.get(option)}
      ?selected=${option === answer}
      ?disabled=${option.disabled && option !== answer}
    >${labelIn(locale, option)}</option>`;
  const groups = grouped(options).map(([label, members]) =>
    label ? html`<optgroup label=${label}>${members.map(drawOption)}</optgroup>` : members.map(drawOption),
  );
  const blank = html`<option value="" ?hidden=${field.required && answer}>${promptOf(field.spec, locale)}</option>`;
  return { template: drawSelect(icon), content: [blank, groups] };
};

/** Radio buttons or checkboxes. */
export const serveOptions: Serve = ({ field, locale, id, name, hasFocus, icon }) => {
  const { options, chosen } = offered(field);
  const texts = optionTexts(options);
  const textOf = (option: Option): string => texts.get(option)!;
  const end = emptyAnswer(name);
  return {
    template: drawOptionList({ field, locale, id, options, chosen, name, textOf, hasFocus, start: icon, end }),
    attributes: { ...optionListAttributes(field), ...tiers('per-row', field.spec.columns) },
    isGroup: true,
  };
};

const drawSuggestion = ({ value, label }: Option): TemplateResult =>
  html`<option value=${asText(value)}>${label}</option>`;

/** A box, where a page can't list every answer. One answer gets suggestions; several are parted by commas. */
export const serveTypedChoice: Serve = ({ field, locale, id, icon, text }) => {
  const { options, holdsMany, spec } = field;
  const list = options.length > 0 && !holdsMany && `${id}-o`;
  const suggestions = list ? html`<datalist id=${list}>${options.map(drawSuggestion)}</datalist>` : nothing;
  return {
    template: drawBox(icon, suggestions),
    attributes: { type: 'text', inputmode: spec.inputMode, list, value: text },
    hint: holdsMany ? locale.text(servedWords.commas) : undefined,
  };
};
