import { safeAddress } from '../../definition/address.js';
import { asText, fromPointer, isEmpty, isRecord, own } from '../../definition/data.js';
import type { Action } from '../../definition/types.js';
import { surroundWords } from '../../i18n/en/surround.js';
import { servedWords } from '../../i18n/en/served.js';
import { isSecret, toDraft } from '../../model/draft.js';
import { entriesOf } from '../../model/features/files/file-info.js';
import type { FieldState } from '../../model/field-state.js';
import type { Finding } from '../../model/findings.js';
import type { FormModel } from '../../model/form-model.js';
import { isError } from '../../model/issue.js';
import { actionText } from '../../view/action-text.js';
import { nameOf } from '../../view/outline.js';
import { OWN } from '../../view/page/names.js';
import { textOf } from '../../view/wording.js';
import { drawButton } from './content.js';
import { classes, h, icon, scriptText, served, type Content, type Markup } from './markup.js';
import { hiddenInput, tiers, type Page } from './page.js';

export interface Posting {
  /** Where the form posts. Without it, that is the page's own address, and the element only fires `submit`. */
  action?: string;
  /** The address of the metadata. Without it, the definition is written into the page. */
  src?: string;
  /** More entries for a post without JavaScript, such as a token against forgery. */
  entries?: Record<string, string>;
  /** Whether a form with no submit button gets one, as it does unless told. */
  submit?: boolean;
}

/** More links than this help nobody. */
const MOST = 50;
const SUBMIT: Action = { type: 'submit' };

/** What a page may know of the answers: no secrets, no files, and of a record's undeclared keys only those that an expression names. */
function valueFor(model: FormModel): unknown {
  const { value } = toDraft(model);
  const { definition, trees } = model.compiled;
  const expressions = [...trees.keys()].join('\n');
  for (const { cell, path } of definition.schema === undefined ? model.inputs : []) {
    const holder = cell!.fields.every(({ kind }) => kind === 'structure')
      ? fromPointer(path).reduce(own, value)
      : undefined;
    if (isRecord(holder))
      for (const key of Object.keys(holder))
        if (!cell!.children?.has(key) && !expressions.includes(key)) delete holder[key];
  }
  return value;
}

/** Whether the field's answer is one that a page which comes back has lost. */
const isNotSentBack = (field: FieldState): boolean =>
  isSecret(field)
    ? !isEmpty(field.value)
    : field.spec.type === 'file' && entriesOf(field.value).some((entry) => entry instanceof Blob);

function drawSummary(page: Page, findings: readonly Finding[]): Content {
  const draw = ({ field, issue, path }: Finding): Markup => {
    const text = textOf(issue, page.locale, field);
    const name = field && nameOf(field);
    return h(
      'li',
      {},
      field
        ? h('a', { href: `#${page.id(field)}` }, !!name && [h('strong', {}, `${name}:`), ' '], text)
        : [!!path && `${path.slice(1)}: `, text],
    );
  };
  const errors = findings.filter(({ issue }) => isError(issue));
  const others = findings.filter(({ issue, field }) => !field && !isError(issue));
  return (
    (errors.length > 0 || others.length > 0) &&
    served(
      'summary',
      {},
      errors.length > 0 &&
        h(
          'div',
          { class: 'df-summary', role: 'alert', tabindex: -1, autofocus: !page.focus },
          h('p', {}, page.t(surroundWords.summary, { count: errors.length })),
          h('ul', {}, errors.slice(0, MOST).map(draw)),
        ),
      others.length > 0 &&
        h('div', { class: 'df-summary', 'data-severity': 'info', role: 'status' }, h('ul', {}, others.map(draw))),
    )
  );
}

function drawActions(page: Page, model: FormModel, position: Action['position'], added?: Action): Content {
  const { actions, definition } = model.compiled;
  const top = model.top.value!;
  const buttons = actions.flatMap(({ fault, visibleWhen }, index) => {
    const action = definition.actions![index]!;
    const { type = 'button' } = action;
    if ((action.position ?? 'footer') !== position || action.mode === 'view') return [];
    // Nothing would work a submit's conditions out again, so it is always on offer.
    if (type !== 'submit' && visibleWhen && !fault && !top.evaluate(visibleWhen)) return [];
    return drawButton(
      page,
      action,
      actionText(action, page.locale),
      !!(fault || action.disabled || (type !== 'button' && top.readonly)),
    );
  });
  if (added) buttons.push(drawButton(page, added, page.t(surroundWords.submit), false));
  return buttons.length > 0 && served('actions', {}, h('div', { class: 'df-actions' }, buttons));
}

/** The element, around a native form that works until the bundle comes. */
export function drawForm(
  page: Page,
  model: FormModel,
  messages: readonly unknown[],
  posting: Posting,
  lang?: string,
): Markup {
  const { src, entries = {}, submit = true } = posting;
  const { definition, places } = model.compiled;
  const { title, description, layout = {}, look = {} } = definition;
  const top = model.top.value!;
  const value = valueFor(model);
  const action = safeAddress(posting.action);
  const added =
    submit && !top.readonly && !definition.actions?.some(({ type }) => type === 'submit') ? SUBMIT : undefined;
  const headerActions = drawActions(page, model, 'header');
  page.footer = drawActions(page, model, 'footer', added);
  const fields = page.fields(top.children.value);
  const body = [
    !!(title || description || headerActions) &&
      served(
        'header',
        {},
        h(
          'div',
          { class: 'df-header' },
          h('div', {}, !!title && h('h2', {}, icon(definition.icon), title), !!description && h('p', {}, description)),
          headerActions,
        ),
      ),
    drawSummary(page, model.findings),
    model.inputs.some((field) => field.cell!.edited && isNotSentBack(field)) &&
      h('p', { class: 'df-hint' }, page.t(servedWords.again)),
    fields,
    page.footer,
  ];
  const isMultipart = [...places.keys()].some(({ type }) => type === 'file');
  const form = h(
    'form',
    {
      class: classes('df-form df-served', definition.class),
      method: 'post',
      action,
      enctype: isMultipart && 'multipart/form-data',
      'accept-charset': 'utf-8',
      novalidate: true,
      'data-lang': page.locale.lang,
      'data-messages': messages.length > 0 && asText(messages),
      'data-labels': layout.labelEdge,
      'data-align': layout.labelAlign,
      'data-wrapping': layout.labelWrapping,
      'data-scheme': look.scheme,
      'data-centered': look.centered,
      'data-accent': !!look.accent,
      'data--hue': look.accent,
      ...tiers('label', layout.labelWidth, (twelfths) => `${(twelfths / 12) * 100}%`),
    },
    // Enter presses the first button of a form.
    page.hasCommands && h('button', { type: 'submit', class: 'df-unseen', tabindex: -1, 'aria-hidden': 'true' }),
    body,
    hiddenInput(OWN.state, JSON.stringify({ version: 1, lang: page.locale.lang, value })),
    Object.entries(entries).map(([name, text]) => hiddenInput(name, text)),
  );
  const shown = {
    ...definition,
    value: undefined,
    actions: added ? [...(definition.actions ?? []), added] : definition.actions,
  };
  return h(
    'dynamic-form',
    { action, src, lang, format: !src && 'definition', value: JSON.stringify(value) },
    !src && h('script', { type: 'application/json' }, scriptText(shown)),
    form,
  );
}
