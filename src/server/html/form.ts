/** A whole form as a server draws it: `<dynamic-form>`, around a native form that works until the bundle comes. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import type { Action } from '../../definition/types.js';
import { servedWords } from '../../i18n/en/served.js';
import type { Compiled } from '../../model/compile.js';
import type { FormModel } from '../../model/form-model.js';
import { isError } from '../../model/issue.js';
import { actionText } from '../../view/action-text.js';
import { labelAttributes, labelWidthToCss } from '../../view/arrangement.js';
import { OWN } from '../../view/page/names.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { buttonsAt } from '../../view/templates/layout/actions.js';
import { drawHeader } from '../../view/templates/layout/header.js';
import { drawSummary } from '../../view/templates/layout/summary.js';
import { serveActions } from './actions.js';
import { drawElement } from './markup.js';
import { losesAnswers, valueForPage } from './page-value.js';
import { hiddenInput, tiers, type ServedPage } from './page.js';
import { Markup, stringify } from './stringify.js';

/** Where a server's form posts, and what it posts besides its answers. */
export interface PostingOptions {
  /** Where the form posts. Without it, that is the page's own address, and the element only fires `submit`. */
  action?: string;
  /** The address of the metadata. Without it, the definition is written into the page. */
  src?: string;
  /** More entries for a post without JavaScript, such as a token against forgery. */
  entries?: Record<string, string>;
  /** Whether a form with no submit button gets one, as it does unless told. */
  submit?: boolean;
}

/** Enter presses the first submit button of a form. This one stands first, so that Enter runs no command. */
const DEFAULT_BUTTON = html`<button type="submit" class="df-unseen" tabindex="-1" aria-hidden="true"></button>`;

/** The submit button for a form that can be edited and has none. */
function missingSubmit(model: FormModel): Action | undefined {
  const hasSubmit = model.compiled.definition.actions?.some(({ type }) => type === 'submit');
  return hasSubmit || model.top.value!.readonly ? undefined : { type: 'submit' };
}

function serveHeader(page: ServedPage, model: FormModel): unknown {
  const { definition } = model.compiled;
  const actions = serveActions(page, buttonsAt(page, model.top.value!, 'header'));
  if (!definition.title && !definition.description && !actions) return nothing;
  return html`<df-header>${drawHeader(page, definition, actions)}</df-header>`;
}

function serveFooter(page: ServedPage, model: FormModel, addedSubmit?: Action): TemplateResult | undefined {
  const buttons = buttonsAt(page, model.top.value!, 'footer');
  if (addedSubmit) buttons.push({ action: addedSubmit, text: actionText(addedSubmit, page.locale), isDisabled: false });
  return serveActions(page, buttons);
}

function serveSummary(page: ServedPage, model: FormModel): unknown {
  // A field's warnings stand at that field alone.
  const findings = model.findings.filter(({ field, issue }) => !field || isError(issue));
  if (!findings.length) return nothing;
  const summary = drawSummary(findings, {
    locale: page.locale,
    idOf: (field) => page.id(field),
    autofocus: !page.focus,
  });
  return html`<df-summary>${summary}</df-summary>`;
}

/** All that a person sees of the form. */
function serveBody(page: ServedPage, model: FormModel, addedSubmit?: Action): unknown {
  const header = serveHeader(page, model);
  // Drawing the fields may take the footer away, and finds out whether there are commands.
  page.footer = serveFooter(page, model, addedSubmit);
  const fields = page.drawFields(model.top.value!.children.value);
  return [
    page.hasCommands ? DEFAULT_BUTTON : nothing,
    header,
    serveSummary(page, model),
    losesAnswers(model) ? html`<p class="df-hint">${page.t(servedWords.again)}</p>` : nothing,
    fields,
    page.footer,
  ];
}

/** The attributes of the native form that the stylesheet goes by. */
function styleAttributes({ definition }: Compiled): Attributes {
  const { layout = {}, look = {} } = definition;
  return {
    class: `df-form df-served ${definition.class ?? ''}`.trim(),
    ...labelAttributes(layout),
    'data-scheme': look.scheme,
    'data-centered': look.centered,
    'data-accent': !!look.accent,
    'data--hue': look.accent,
    ...tiers('label', layout.labelWidth, labelWidthToCss),
  };
}

function postAttributes({ places }: Compiled, action?: string): Attributes {
  const hasFiles = [...places.keys()].some(({ type }) => type === 'file');
  return {
    method: 'post',
    action,
    enctype: hasFiles && 'multipart/form-data',
    'accept-charset': 'utf-8',
    novalidate: true,
  };
}

/** The definition for the element to draw, without the record that it may hold. */
function drawDefinition({ definition }: Compiled, addedSubmit?: Action): TemplateResult {
  const actions = addedSubmit ? [...(definition.actions ?? []), addedSubmit] : definition.actions;
  // A script's text is not escaped as HTML is. With no `<` in it, nothing can end the script early.
  const json = JSON.stringify({ ...definition, value: undefined, actions }).replaceAll('<', '\\u003c');
  return html`<script type="application/json">${new Markup(json)}</script>`;
}

/** The HTML of the element with its form. The element shows `messages` again when it takes over. */
export function drawForm(
  page: ServedPage,
  model: FormModel,
  messages: readonly unknown[],
  posting: PostingOptions,
  lang?: string,
): Markup {
  const { src, entries = {}, submit = true } = posting;
  const { compiled } = model;
  const value = valueForPage(model);
  const action = safeAddress(posting.action);
  const addedSubmit = submit ? missingSubmit(model) : undefined;
  const attributes = {
    ...styleAttributes(compiled),
    ...postAttributes(compiled, action),
    'data-lang': page.locale.lang,
    'data-messages': messages.length > 0 && asText(messages),
  };
  const form = drawElement('form', attributes, [
    serveBody(page, model, addedSubmit),
    hiddenInput(OWN.state, JSON.stringify({ version: 1, lang: page.locale.lang, value })),
    Object.entries(entries).map(([name, text]) => hiddenInput(name, text)),
  ]);
  const element = html`<dynamic-form
    action=${action ?? nothing}
    src=${src ?? nothing}
    lang=${lang ?? nothing}
    format=${src ? nothing : 'definition'}
    value=${JSON.stringify(value) ?? nothing}
  >${src ? nothing : drawDefinition(compiled, addedSubmit)}${form}</dynamic-form>`;
  return new Markup(stringify(element));
}
