/** Draws the outputs that lead to a form or a file, and those that put a form or its parts among the outputs. */
import { signal, type Signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { saveFile } from '../../controls/save-file.js';
import { safeAddress } from '../../definition/address.js';
import { isList } from '../../definition/data.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { flagOf, inOrder, listOf, member, sameId, textIn, textOf, wordsOf } from '../../formats/uimf/members.js';
import type { FormMetadata } from '../../formats/uimf/metadata.js';
import { answersOf } from '../../formats/uimf/values.js';
import { uimfWords as words } from '../../i18n/en/uimf.js';
import { glyph } from '../../view/templates/basics.js';
import { follow } from '../actions.js';
import { classesOf, drawButton, drawIcon, drawLabel, iconIn, isRepeatedClick } from '../buttons.js';
import { drawCancel, drawClear, drawSubmit, drawTitle, drawUsualButtons, titleOf } from '../form-parts.js';
import { DEFAULT_GROUP } from '../inputs.js';
import { addressOf } from '../router.js';
import type { Nest, Session } from '../state.js';
import { targetOf, type FormTarget } from '../target.js';
import { unsafeAddress, wordTrouble } from '../trouble.js';
import styles from './links.css';
import type { DrawOutput, Output } from './output.js';

/** The stylesheets of these components. */
export const sheets = [styles];

const DOWNLOAD_GLYPH = 'M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14';

type ComingMetadata = Signal<FormMetadata | undefined>;

/** The metadata of the forms that each session links to, by their ids. */
const linkedForms = new WeakMap<Session, Map<string, ComingMetadata>>();

/** Nothing until it is fetched. It reads a signal, so the link is then drawn again. */
function linkedMetadata(session: Session, form: string): FormMetadata | undefined {
  const forms = linkedForms.get(session) ?? new Map<string, ComingMetadata>();
  linkedForms.set(session, forms);
  if (!forms.has(form)) {
    const coming: ComingMetadata = signal(undefined);
    forms.set(form, coming);
    const fetching = session.server.metadata(form).then((metadata) => {
      coming.value = metadata;
    });
    session.frame.waitFor(fetching);
  }
  return forms.get(form)!.value;
}

/**
 * With a router, a link can be opened in a new tab.
 * Its values join the address once the target's metadata has told which of them are passwords.
 */
function hrefOf(session: Session, { form, inputFieldValues }: FormTarget): string {
  const hasValues = Object.keys(inputFieldValues ?? {}).length > 0;
  const metadata = session.frame.top.isRouted && hasValues ? linkedMetadata(session, form) : undefined;
  return metadata ? addressOf(form, metadata, answersOf(metadata.inputFields, inputFieldValues)) : addressOf(form);
}

const labelOf = (link: unknown): unknown =>
  drawLabel(textIn(link, 'label') ?? '', textIn(link, 'tooltip') ?? targetOf(link).form, iconIn(link));

/** The variant of a button that has Bootstrap's classes. */
function variantOf(classes: string): string {
  if (classes.includes('danger')) return 'danger';
  if (classes.includes('primary') || classes.includes('success')) return 'primary';
  return classes.includes('btn-link') ? 'quiet' : 'secondary';
}

/** A link to a form, or plain text where it names none. */
function drawNavigation(session: Session, link: unknown, { isButton = false, isCurrent = false } = {}): unknown {
  const target = targetOf(link);
  const classes = classesOf(member(link, 'cssClass') ?? member(link, 'style'));
  const tooltip = textIn(link, 'tooltip');
  const current = isCurrent ? 'page' : nothing;
  // The label of a plain link is often a record's name, so it is never read as HTML.
  const text = textIn(link, 'label') || tooltip || target.form;
  const content = isButton ? labelOf(link) : html`${drawIcon(iconIn(link))}${text}`;
  if (!target.form) return html`<span class=${classes} aria-current=${current}>${content}</span>`;

  const { isRouted } = session.frame.top;
  const opensNewTab = isRouted && textIn(link, 'target') === '_blank';

  function onClick(event: MouseEvent): void {
    const isLeftToBrowser = opensNewTab || (isRouted && (event.ctrlKey || event.metaKey || event.shiftKey));
    if (isLeftToBrowser) return;
    event.preventDefault();
    if (!isRepeatedClick(event)) void follow(session, link, 'redirect');
  }

  return html`<a
    class="${isButton ? 'df-button' : 'df-form-link'} ${classes}"
    data-variant=${isButton ? variantOf(classes) : nothing}
    href=${hrefOf(session, target)}
    target=${opensNewTab ? '_blank' : nothing}
    title=${tooltip || nothing}
    aria-current=${current}
    @click=${onClick}
  >${content}</a>`;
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
    isBusy: session.busyLinks.value.includes(link) && !session.frame.dialogs.open.value.length,
    press: () => follow(session, link, action ?? 'open-modal'),
  });
}

/** The links of `{actions}`, or of `{actionGroups: [{orderIndex, actions}]}`. */
function linksIn(value: unknown, key: string, groupKey: string): unknown[] {
  const groups = member(value, groupKey);
  return (isList(groups) ? inOrder(groups) : [value]).flatMap((group) => listOf(unwrap(group, key))).filter(Boolean);
}

const actionsIn = (value: unknown): unknown[] => linksIn(value, 'actions', 'actionGroups');

/** A row with a button for each action in a value. */
export function drawActions(session: Session, value: unknown): unknown {
  const buttons = actionsIn(value).map((link) => drawActionLink(session, link));
  return buttons.length ? html`<div class="df-actions">${buttons}</div>` : nothing;
}

function drawFormLink({ session, value, field }: Output): unknown {
  const action = field.generation === 2 ? actionOf(value) : undefined;
  return action && !navigates(action) ? drawActionLink(session, value) : drawNavigation(session, value);
}

function drawTabstrip({ session, value, field }: Output): unknown {
  const currentForm = member(value, 'currentTab');
  const tabs = linksIn(value, 'tabs', 'tabGroups').map((tab) =>
    drawNavigation(session, tab, { isCurrent: sameId(targetOf(tab).form, currentForm) }),
  );
  return html`
    <nav class="df-tabstrip" aria-label=${field.label || nothing}>
      ${tabs}
    </nav>`;
}

function drawBreadcrumbs({ session, value }: Output): unknown {
  const steps = listOf(unwrap(value, 'path')).map((link) => html`<li>${drawNavigation(session, link)}</li>`);
  return html`
    <nav aria-label=${session.frame.locale.value.text(words.breadcrumbs)}>
      <ol class="df-breadcrumbs">${steps}</ol>
    </nav>`;
}

/** A link to any address. One whose address is not safe is left as its text. */
function drawLink({ session, value, field }: Output): unknown {
  const written = textOf(unwrap(value, 'url'));
  const address = safeAddress(written);
  const content = html`${drawIcon(iconIn(value))}${textIn(value, 'anchor') || textIn(value, 'label') || written}`;
  if (!address) {
    if (written) session.frame.feedback.report(wordTrouble(unsafeAddress(written), session.locale), field.at);
    return content;
  }
  return html`<a
    class="df-form-link ${classesOf(member(value, 'cssClass'))}"
    href=${address}
    title=${textIn(value, 'tooltip') || nothing}
    rel="noopener"
  >${content}</a>`;
}

function drawDownload({ session: { frame, server }, value }: Output): unknown {
  const id = textIn(value, 'id') ?? '';
  const name = textIn(value, 'name') || id;

  function onClick(event: Event): void {
    if (!server.connection.fetch) return;
    event.preventDefault();
    void frame.feedback.attempt(name, async () => saveFile(await server.download(id), name));
  }

  return html`<a
    class="df-form-link"
    href=${server.downloadAddress(id)}
    download=${name}
    @click=${onClick}
  >${glyph(DOWNLOAD_GLYPH)}${name}</a>`;
}

function drawInlineForm({ session, value }: Output): unknown {
  const target = targetOf(value);
  if (!target.form) return nothing;
  // A new nest makes the inner form post again, so there is one for each response and not for each render.
  const nest = guard([value], (): Nest => ({ owner: session.frame, target, hops: session.hops }));
  return html`<uimf-form class="df-inline df-theme" .nest=${nest}></uimf-form>`;
}

function drawInputsButtons({ session, value, field }: Output): unknown {
  if (actionsIn(value).length) return drawActions(session, value);
  return flagOf(field.getSetting('fallbackToDefaultActions')) === false ? nothing : drawUsualButtons(session);
}

function drawFormInputs(output: Output): unknown {
  const group = textOf(output.field.getSetting('group')) ?? DEFAULT_GROUP;
  return html`<div class="df-page">${output.session.inputs.forms.get(group)}${drawInputsButtons(output)}</div>`;
}

function drawFormTitle({ session, value }: Output): unknown {
  const title = wordsOf(textIn(value, 'heading') ?? '') || textIn(value, 'title') || titleOf(session);
  return html`<div class="df-header">${drawTitle(session, title)}</div>`;
}

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = {
  formlink: drawFormLink,
  'action-list': ({ session, value }) => drawActions(session, value),
  tabstrip: drawTabstrip,
  breadcrumbs: drawBreadcrumbs,
  link: drawLink,
  'downloadable-file': drawDownload,
  'inline-form': drawInlineForm,
  'form-inputs': drawFormInputs,
  'form-title': drawFormTitle,
};
