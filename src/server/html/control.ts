import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import { servedWords } from '../../i18n/en/served.js';
import type { FieldState } from '../../model/field-state.js';
import { countText } from '../../view/count-text.js';
import { displayText } from '../../view/display-text.js';
import { labelOf } from '../../view/label.js';
import { inputKindOf, shownTexts } from '../../view/page/texts.js';
import { textOf } from '../../view/wording.js';
import { drawSignature } from './files.js';
import { INPUTS } from './inputs.js';
import { h, icon, type Attributes, type Content, type Markup } from './markup.js';
import { hiddenInput, star, type Page } from './page.js';
import { holdsMany } from '../../field-types/built-in.js';

/** A hint that stands in for what a script would do. */
const unscripted = (text: string | false | undefined): Content =>
  !!text && h('p', { class: 'df-hint df-unscripted' }, text);

export const drawMessages = (page: Page, field: FieldState): Content =>
  field.messages.map((issue) =>
    h('p', { class: 'df-message', 'data-severity': issue.severity }, h('span', {}, textOf(issue, page.locale, field))),
  );

/** The link to more help ends the last hint, unless it `standsAlone`. */
export function drawHints(
  page: Page,
  { spec: { description, help, helpUrl, tooltip } }: FieldState,
  standsAlone = false,
): Content {
  const address = safeAddress(helpUrl);
  const hints = [description, help].filter((text) => text);
  if (address && (standsAlone || !hints.length)) hints.push('');
  const link = !!address && [' ', h('a', { href: address, target: '_blank', rel: 'noopener' }, page.t(words.more))];
  return [
    hints.map((text, index) => h('p', { class: 'df-hint' }, text, index === hints.length - 1 && link)),
    unscripted(tooltip),
  ];
}

interface Framing {
  tag?: string;
  /** In the place of the field's own label, which is then always shown. */
  label?: string;
  /** In the place of the label's text, be that shown or not. */
  name?: string;
  /** In the place of the field's own input. */
  input?(common: Attributes): Content;
}

/** A field's label, input, messages and help. */
export function drawControl(page: Page, field: FieldState, framing: Framing = {}): Markup {
  const { spec, invalid, readonly, disabled, required } = field;
  const id = page.id(field);
  const kind = framing.input ? 'select' : inputKindOf(field);
  // What can't be edited is not posted: the server takes it from the record.
  const name = field.cell && field.editable ? page.names.input(field) : undefined;
  const common: Attributes = {
    id,
    name,
    class: 'df-control',
    disabled,
    autocomplete: spec.autocomplete,
    spellcheck: spec.spellcheck?.toString(),
    accesskey: spec.accessKey,
    tabindex: spec.tabIndex,
    autofocus: page.focus === field,
    'aria-describedby': `${id}-n`,
    'aria-invalid': invalid && 'true',
    'aria-required': required && 'true',
  };
  const isGroup = kind === 'options' || kind === 'range' || (kind === 'none' && spec.type !== 'display');
  const isLabelled = framing.label ?? (spec.label && spec.labelEdge !== 'none');
  const label = h(
    'div',
    { class: isLabelled ? 'df-label' : 'df-unseen' },
    h(
      isGroup ? 'span' : 'label',
      { id: `${id}-l`, for: !isGroup && id },
      framing.label ?? framing.name ?? labelOf(field, page.locale),
      star(field),
    ),
  );
  const isBeside = kind === 'check' && !spec.caption;

  let input: Content;
  if (framing.input) input = framing.input(common);
  else if (kind === 'check') {
    const checked = shownTexts(field, page.locale.lang).length > 0;
    input = h(
      'div',
      { class: 'df-check' },
      h('input', {
        ...common,
        type: 'checkbox',
        role: spec.type === 'switch' && 'switch',
        value: 'true',
        checked,
        disabled: disabled || readonly,
      }),
      icon(spec.icon),
      isBeside ? label : h('label', { for: id }, spec.caption),
      !!name && hiddenInput(name),
    );
  } else if (spec.type === 'display')
    input = h('output', { id, class: 'df-control df-answer' }, displayText(field, page.locale) || '–');
  else if (spec.type === 'signature') input = drawSignature(page, field);
  else
    input =
      kind === 'none'
        ? h('p', { id, class: 'df-hint' }, page.t(servedWords.needsScript))
        : INPUTS[kind](page, field, common);

  const edge = spec.labelEdge ?? page.layout.labelEdge;
  const state = disabled ? 'disabled' : invalid ? 'invalid' : readonly && 'readonly';
  const count = spec.counter && countText(asText(field.value), spec, page.locale);
  return page.wrap(
    framing.tag ?? (kind === 'none' ? 'display' : spec.type),
    field,
    'df-field',
    { 'data-edge': edge !== 'top' && edge, 'data-state': state },
    !isBeside && label,
    h(
      'div',
      { class: 'df-body' },
      input,
      h(
        'div',
        { class: 'df-notes', id: `${id}-n` },
        drawMessages(page, field),
        drawHints(page, field),
        unscripted(kind === 'box' && holdsMany(spec) && page.t(servedWords.commas)),
      ),
      !!count && h('p', { class: 'df-hint df-count df-scripted' }, count),
    ),
  );
}
