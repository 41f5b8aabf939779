import { html, nothing } from 'lit';
import { retryButton } from '../controls/messages.js';
import { words } from '../i18n/en/form.js';
import { drawFields, drawLoadFailure } from '../layout/fields.js';
import { isError } from '../model/issue.js';
import { HUGE } from '../view/groups.js';
import type { FormServices } from './form-services.js';
import type { Outcome } from './metadata-loader.js';
import type { Submission } from './submission.js';
import { failedTags, loadTags } from '../controls/loader.js';
import { hasHeader } from './elements.js';

/** The inner controls' own events stop here; the element fires its own in their place. Angular would take a composition's text for the whole value. */
const keepInside = (event: Event): void => event.stopPropagation();

/** A part of the form that is loaded when it is first wanted. */
function part(services: FormServices, name: string, isWanted: unknown, template: unknown): unknown {
  if (!isWanted) return nothing;
  if (failedTags.value.has(`df-${name}`)) return drawLoadFailure(services);
  services.waitFor(loadTags([`df-${name}`]));
  return template;
}

/** Puts the services that the host has asked for around the form. */
export function withServices(submission: Submission, form: unknown): unknown {
  const { services } = submission;
  const { action, draftKey, name } = services.form;
  const owner = submission.owner.value;
  return [
    part(services, 'draft', draftKey, html`<df-draft .submission=${submission} .settings=${draftKey}></df-draft>`),
    form,
    part(services, 'native', owner, html`<df-native .submission=${submission} .settings=${name}></df-native>`),
    part(
      services,
      'takeover',
      [...services.form.children].some((child) => child.matches('.df-served')),
      html`<df-takeover .submission=${submission}></df-takeover>`,
    ),
    part(services, 'posting', action && !owner, html`<df-posting .submission=${submission}></df-posting>`),
  ];
}

export function drawFailure(
  { locale: { value: locale } }: FormServices,
  { text, canRetry }: NonNullable<Outcome['failure']>,
  retry: () => void,
): unknown {
  return html`<div class="df-summary" role="alert"><p>${locale.text(words.unreadable)}</p><div><span lang="en">${text}</span>${retryButton(locale, canRetry ? retry : undefined)}</div></div>`;
}

export function drawForm(submission: Submission): unknown {
  const {
    services,
    model,
    refused: { value: refused },
  } = submission;
  const { definition } = model.compiled;
  const { class: classes = '', actions, look } = definition;
  const top = model.top.value!;
  const findings = model.findings.filter(({ field, issue }) => !field || (refused.has(field) && isError(issue)));

  function submit(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    void services.form.submit();
  }

  // Browsers submit on Enter only where there is a submit button.
  function submitOnEnter(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (
      event.key !== 'Enter' ||
      event.isComposing ||
      event.defaultPrevented ||
      !target.matches('input:not([type=button],[type=file],[type=color])')
    )
      return;
    event.preventDefault();
    if (!top.readonly && !services.form.querySelector('.df-actions > [type=submit]:disabled'))
      void services.form.submit();
  }

  // Chromium stops typing every so often to save the state of each control that may be completed.
  const autocomplete = model.inputs.length > HUGE ? 'off' : nothing;
  const body = html`
    ${part(services, 'header', hasHeader(definition), html`<df-header .top=${top}></df-header>`)}
    ${part(services, 'summary', findings.length, html`<df-summary .findings=${findings}></df-summary>`)}
    ${drawFields(services, top.children.value)}
    ${part(services, 'actions', actions?.length, html`<df-actions .top=${top} .position=${'footer'}></df-actions>`)}
    <df-arrangement hidden .look=${look}></df-arrangement>
    <div class="df-unseen" role="status">${services.announcement.value}</div>`;
  return submission.owner.value
    ? html`<div class="df-form ${classes}" @keydown=${submitOnEnter} @input=${keepInside} @change=${keepInside} @compositionstart=${keepInside} @compositionend=${keepInside}>${body}</div>`
    : html`<form class="df-form ${classes}" novalidate autocomplete=${autocomplete} @submit=${submit} @keydown=${submitOnEnter} @input=${keepInside} @change=${keepInside} @compositionstart=${keepInside} @compositionend=${keepInside}>${body}</form>`;
}
