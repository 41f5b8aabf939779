import { asText, isEmpty } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { words } from '../../i18n/en/form.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import type { FieldState } from '../../model/field-state.js';
import { readTime } from '../../model/rules/time.js';
import { affixes } from '../../view/number-text.js';
import { grouped, labelIn, offered } from '../../view/offered.js';
import { joinName } from '../../view/page/names.js';
import { boxText, endOf, optionTexts, shownTexts } from '../../view/page/texts.js';
import { drawFiles } from './files.js';
import { classes, h, icon, Markup, type Attributes, type Content } from './markup.js';
import { hiddenInput, tiers, type Page } from './page.js';
import { holdsMany } from '../../field-types/built-in.js';

/** `common` holds the attributes of the element that the label names. */
type Draw = (page: Page, field: FieldState, common: Attributes) => Content;

const affix = (text?: string): Content => !!text && h('span', { class: 'df-affix' }, text);

/** A native input would show a stored value that it can't read as no value at all. */
function timeAttributes(type: string, value: unknown, step = 60): Attributes {
  const time = readTime(type, value);
  if (!time && !isEmpty(value)) return {};
  return {
    type: type === 'datetime' ? 'datetime-local' : type,
    step: type !== 'date' && (step < 60 || (!!time && !time.endsWith(':00'))) && 1,
    max: type === 'date' && '9999-12-31',
  };
}

function boxAttributes({ kind, spec, value }: FieldState): Attributes {
  const { type, format = '', inputMode, min, step, autocomplete = 'off', placeholder = 'hh:mm:ss' } = spec;
  if (type === 'password') return { type };
  if (type === 'duration') return { placeholder, autocomplete, dir: 'ltr' };
  if (kind === 'time') return timeAttributes(type, value, step);
  if (kind === 'number')
    return { autocomplete, inputmode: inputMode ?? (+min! >= 0 && (type === 'integer' ? 'numeric' : 'decimal')) };
  return /^(email|url|tel)$/.test(format)
    ? {
        type: format === 'tel' ? format : 'text',
        inputmode: inputMode ?? format,
        autocapitalize: 'none',
        spellcheck: 'false',
        dir: 'ltr',
      }
    : { inputmode: inputMode };
}

const box: Draw = (page, field, common) => {
  const { spec, options, readonly } = field;
  const { lang } = page.locale;
  const [before, after] = field.kind === 'number' ? affixes(spec, lang) : [];
  const list = field.kind === 'choice' && options.length > 0 && !holdsMany(spec) && `${common.id}-o`;
  const drawn = h(
    'div',
    { class: 'df-box' },
    icon(spec.icon),
    affix(before),
    h('input', {
      type: 'text',
      ...common,
      readonly,
      placeholder: spec.placeholder,
      list,
      ...boxAttributes(field),
      value: shownTexts(field, lang)[0],
    }),
    affix(after),
    list &&
      h(
        'datalist',
        { id: list },
        options.map(({ value, label }) => h('option', { value: asText(value) }, label)),
      ),
  );
  return [drawn, spec.type === 'color' && spec.valueFormat === 'rgba' && h('div', { class: 'df-opacity df-scripted' })];
};

/** Holds the room of an editor's tools. */
const EDITOR_BAR = h(
  'div',
  { class: 'df-editor-bar df-scripted' },
  h('div', { class: 'df-toolbar' }, h('span', { class: 'df-tool' })),
);

const area: Draw = (page, field, common) => {
  const { spec, readonly, editable } = field;
  const { type, rows = type === 'textarea' ? 3 : type === 'richtext' ? 5 : 6, maxRows, placeholder, resize } = spec;
  const isRich = type === 'richtext';
  const isEditor = isRich || type === 'markdown-editor';
  const attributes = {
    ...common,
    class: classes(`${common.class}`, isRich && 'df-richtext'),
    readonly,
    rows,
    placeholder,
    'data-resize': resize,
    'data-json': type === 'json',
    'data-grows': !isRich && !!maxRows,
    'data--rows': (isRich || !!maxRows) && rows,
    'data--most-rows': maxRows! > 0 && maxRows,
  };
  // The parser drops a first line end, which must not be the answer's own.
  const input = h('textarea', attributes, new Markup('\n'), shownTexts(field, page.locale.lang)[0]);
  return isEditor
    ? h('div', { class: 'df-box df-editor' }, (editable || !isRich) && EDITOR_BAR, input)
    : h('div', { class: 'df-box' }, icon(spec.icon), input);
};

const select: Draw = (page, field, common) => {
  const {
    options,
    chosen: [chosen],
  } = offered(field);
  if (field.readonly)
    return h(
      'div',
      { class: 'df-box' },
      icon(field.spec.icon),
      h('input', { ...common, readonly: true, value: chosen && labelIn(page.locale, chosen) }),
    );
  const texts = optionTexts(options);
  const draw = (option: Option): Markup =>
    h(
      'option',
      { value: texts.get(option), selected: option === chosen, disabled: !!option.disabled && option !== chosen },
      labelIn(page.locale, option),
    );
  return h(
    'div',
    { class: 'df-box df-select' },
    icon(field.spec.icon),
    h(
      'select',
      common,
      h('option', { value: '' }, field.spec.placeholder ?? page.t(words.choose)),
      grouped(options).map(([label, members]) =>
        label ? h('optgroup', { label }, members.map(draw)) : members.map(draw),
      ),
    ),
  );
};

const options: Draw = (page, field, { id, name, autofocus, ...common }) => {
  const { spec } = field;
  const { options: all, chosen } = offered(field);
  const texts = optionTexts(all);
  const isMany = holdsMany(spec);
  let count = 0;
  const draw = (option: Option): Markup => {
    const own = `${id}-${count++}`;
    const [checked, description] = [chosen.includes(option), asText(option.description)];
    return h(
      'div',
      { class: 'df-check' },
      h('input', {
        id: own,
        type: isMany ? 'checkbox' : 'radio',
        name,
        value: texts.get(option),
        checked,
        autofocus: autofocus && count === 1,
        disabled: field.readonly || (!!option.disabled && !checked),
        'aria-describedby': !!description && `${own}-d`,
      }),
      h(
        'div',
        {},
        h('label', { for: own }, labelIn(page.locale, option)),
        !!description && h('p', { class: 'df-hint', id: `${own}-d` }, description),
      ),
    );
  };
  const drawAll = (members: Option[]): Markup =>
    h(
      'div',
      { class: spec.type === 'segmented' ? 'df-segments' : 'df-options', 'data-columns': !!spec.columns },
      members.map(draw),
    );
  return h(
    'fieldset',
    {
      ...common,
      id,
      role: !isMany && 'radiogroup',
      'aria-required': !isMany && common['aria-required'],
      'aria-labelledby': `${id}-l`,
      ...tiers('per-row', spec.columns),
    },
    grouped(all).map(([legend, members]) =>
      legend
        ? h('fieldset', { class: 'df-option-group' }, h('legend', {}, legend), drawAll(members))
        : drawAll(members),
    ),
    // With nothing chosen nothing is posted, which would look as if the field had not been drawn.
    !!name && hiddenInput(`${name}`),
  );
};

const range: Draw = (page, field, { id, name, autofocus, disabled, 'aria-describedby': notes }) => {
  const { spec, readonly } = field;
  const type = endType(spec);
  return h(
    'div',
    { id, class: 'df-control df-range', role: 'group', 'aria-labelledby': `${id}-l`, 'data-ends': type },
    ENDS.map((end, index) =>
      h(
        'div',
        {},
        h('label', { for: `${id}-${end}` }, asText(spec.captions?.[index]) || page.t(pickerWords[end])),
        h(
          'div',
          { class: 'df-box' },
          h('input', {
            id: `${id}-${end}`,
            class: 'df-control',
            name: !!name && joinName(`${name}`, end),
            readonly,
            disabled,
            autofocus: autofocus && !index,
            'aria-describedby': notes,
            ...(type !== 'number' && timeAttributes(type, endOf(field, end))),
            value: boxText(endOf(field, end), type, spec, page.locale.lang),
          }),
        ),
      ),
    ),
  );
};

export const INPUTS = { box, area, select, options, file: drawFiles, range };
