import { signal, type Signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { glyph } from '../../controls/dom.js';
import { saveFile } from '../../controls/save-file.js';
import { safeAddress } from '../../definition/address.js';
import { isList } from '../../definition/data.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { flagOf, inOrder, listOf, member, sameId, textIn, textOf, wordsOf } from '../../formats/uimf/members.js';
import type { FormMetadata } from '../../formats/uimf/metadata.js';
import { answersOf } from '../../formats/uimf/values.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import { follow } from '../actions.js';
import { classesOf, drawButton, drawIcon, drawLabel, iconIn } from '../buttons.js';
import type { Nest } from '../frame.js';
import { targetOf, type Target } from '../link.js';
import { addressOf } from '../router.js';
import type { Session } from '../session.js';
import { unsafeAddress, wordTrouble } from '../trouble.js';
import { drawCancel, drawClear, drawSubmit, drawTitle, drawUsualButtons, titleOf } from '../view.js';
import styles from './links.css';
import type { Draw } from './output.js';

export const sheets = [styles];

const linked = new WeakMap<Session, Map<string, Signal<FormMetadata | undefined>>>();

/** With a router, a link can be opened in a new tab. Its values join the address once the target's metadata has told which are passwords. */
function hrefOf(session: Session, { form, inputFieldValues }: Target): string {
  const { frame } = session;
  if (!frame.top.isRouted || !Object.keys(inputFieldValues ?? {}).length) return addressOf(form);
  const known = linked.get(session) ?? linked.set(session, new Map()).get(session)!;
  if (!known.has(form)) {
    known.set(form, signal(undefined));
    frame.waitFor(frame.server.metadata(form).then((metadata) => (known.get(form)!.value = metadata)));
  }
  const metadata = known.get(form)!.value;
  return addressOf(form, metadata, metadata && answersOf(metadata.inputFields, inputFieldValues));
}

const labelOf = (link: unknown): unknown =>
  drawLabel(textIn(link, 'label') ?? '', textIn(link, 'tooltip') ?? targetOf(link).form, iconIn(link));

/** Bootstrap's classes, as the form's variants. */
const VARIANTS: [RegExp, string][] = [
  [/danger/, 'danger'],
  [/primary|success/, 'primary'],
  [/btn-link/, 'quiet'],
];
const variantOf = (classes: string): string => VARIANTS.find(([pattern]) => pattern.test(classes))?.[1] ?? 'secondary';

/** A link to a form, or plain text where it names none. */
function drawNavigation(session: Session, link: unknown, { isButton = false, isCurrent = false } = {}): unknown {
  const target = targetOf(link);
  const classes = classesOf(member(link, 'cssClass') ?? member(link, 'style'));
  // The label of a plain link is often a record's name, and so is text.
  const content = isButton
    ? labelOf(link)
    : html`${drawIcon(iconIn(link))}${textIn(link, 'label') || textIn(link, 'tooltip') || target.form}`;
  if (!target.form) return html`<span class=${classes} aria-current=${isCurrent ? 'page' : nothing}>${content}</span>`;
  const { isRouted } = session.frame.top;
  const isNewTab = isRouted && textIn(link, 'target') === '_blank';
  function go(event: MouseEvent): void {
    if (isNewTab || (isRouted && (event.ctrlKey || event.metaKey || event.shiftKey))) return;
    event.preventDefault();
    if (event.detail < 2) void follow(session, link, 'redirect');
  }
  return html`<a class="${isButton ? 'df-button' : 'df-form-link'} ${classes}" data-variant=${isButton ? variantOf(classes) : nothing} href=${hrefOf(session, target)}
    target=${isNewTab ? '_blank' : nothing} title=${textIn(link, 'tooltip') || nothing} aria-current=${isCurrent ? 'page' : nothing} @click=${go}>${content}</a>`;
}

const actionOf = (link: unknown): string | undefined =>
  textIn(link, 'action')?.toLowerCase().replace('openmodal', 'open-modal') || undefined;
const navigates = (action: string | undefined): boolean => action === 'redirect' || action === 'redirect-to-form';

/** Links to these stand for the form's own buttons. */
const FORM_BUTTONS = new Map([
  ['#submit', drawSubmit],
  ['#clear', drawClear],
  ['#cancel', drawCancel],
]);

/** One entry of a list of actions. With no action of its own, it opens a modal. */
export function drawActionLink(session: Session, link: unknown): unknown {
  const action = actionOf(link);
  const classes = classesOf(member(link, 'cssClass'));
  const drawFormButton = FORM_BUTTONS.get(targetOf(link).form);
  if (drawFormButton) return drawFormButton(session, textIn(link, 'label'));
  if (navigates(action)) return drawNavigation(session, link, { isButton: true });
  return drawButton({
    content: labelOf(link),
    classes,
    variant: variantOf(classes),
    title: textIn(link, 'tooltip'),
    isBusy: session.acting.value.includes(link) && !session.frame.dialogs.open.value.length,
    press: () => follow(session, link, action ?? 'open-modal'),
  });
}

/** The links of `{actions}`, or of `{actionGroups: [{orderIndex, actions}]}`. */
function linksIn(value: unknown, key: string, groupKey: string): unknown[] {
  const groups = member(value, groupKey);
  return (isList(groups) ? inOrder(groups) : [value]).flatMap((group) => listOf(unwrap(group, key))).filter(Boolean);
}

export function drawActions(session: Session, value: unknown): unknown {
  const links = linksIn(value, 'actions', 'actionGroups');
  return links.length
    ? html`<div class="df-actions">${links.map((link) => drawActionLink(session, link))}</div>`
    : nothing;
}

const formlink: Draw = ({ session, value, field }) =>
  field.generation === 2 && actionOf(value) && !navigates(actionOf(value))
    ? drawActionLink(session, value)
    : drawNavigation(session, value);

const tabstrip: Draw = ({ session, value, field }) => html`
  <nav class="df-tabstrip" aria-label=${field.label || nothing}>
    ${linksIn(value, 'tabs', 'tabGroups').map((tab) => drawNavigation(session, tab, { isCurrent: sameId(targetOf(tab).form, member(value, 'currentTab')) }))}
  </nav>`;

const breadcrumbs: Draw = ({ session, value }) => html`
  <nav aria-label=${session.frame.locale.value.text(words.breadcrumbs)}>
    <ol class="df-breadcrumbs">${listOf(unwrap(value, 'path')).map((link) => html`<li>${drawNavigation(session, link)}</li>`)}</ol>
  </nav>`;

/** One whose address is not safe is left as its text. */
const link: Draw = ({ session, value, field }) => {
  const written = textOf(unwrap(value, 'url'));
  const address = safeAddress(written);
  const content = html`${drawIcon(iconIn(value))}${textIn(value, 'anchor') || textIn(value, 'label') || written}`;
  if (written && !address) session.frame.feedback.report(wordTrouble(unsafeAddress(written), session.locale), field.at);
  return address
    ? html`<a class="df-form-link ${classesOf(member(value, 'cssClass'))}" href=${address} title=${textIn(value, 'tooltip') || nothing} rel="noopener">${content}</a>`
    : content;
};

const downloadableFile: Draw = ({ session: { frame, server }, value }) => {
  const id = textIn(value, 'id') ?? '';
  const name = textIn(value, 'name') || id;
  function fetchIt(event: Event): void {
    if (!server.connection.fetch) return;
    event.preventDefault();
    void frame.feedback.attempt(name, async () => saveFile(await server.download(id), name));
  }
  return html`<a class="df-form-link" href=${server.downloadAddress(id)} download=${name} @click=${fetchIt}>${glyph('M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14')}${name}</a>`;
};

const inlineForm: Draw = ({ session, value }) => {
  const nest = (): Nest => ({ owner: session.frame, target: targetOf(value), hops: session.hops });
  return targetOf(value).form
    ? html`<uimf-form class="df-inline df-theme" .nest=${guard([value], nest)}></uimf-form>`
    : nothing;
};

const formInputs: Draw = ({ session, value, field }) => {
  const hasOwn = linksIn(value, 'actions', 'actionGroups').length > 0;
  const buttons = hasOwn
    ? drawActions(session, value)
    : flagOf(field.getSetting('fallbackToDefaultActions')) === false
      ? nothing
      : drawUsualButtons(session);
  return html`<div class="df-page">${session.inputs.forms.get(textOf(field.getSetting('group')) ?? '')}${buttons}</div>`;
};

const formTitle: Draw = ({ session, value }) =>
  html`<div class="df-header">${drawTitle(session, wordsOf(textIn(value, 'heading') ?? '') || textIn(value, 'title') || titleOf(session))}</div>`;

export const OUTPUTS: Record<string, Draw> = {
  formlink,
  'action-list': ({ session, value }) => drawActions(session, value),
  tabstrip,
  breadcrumbs,
  link,
  'downloadable-file': downloadableFile,
  'inline-form': inlineForm,
  'form-inputs': formInputs,
  'form-title': formTitle,
};
