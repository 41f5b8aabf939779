/** The templates of `<dynamic-form>` itself: the `<form>` with its parts, and the alert for unreadable metadata. */
import { html, nothing } from 'lit';
import { failedTags, loadTags } from '../controls/loader.js';
import { retryButton } from '../controls/messages.js';
import { words } from '../i18n/en/form.js';
import { drawFailedTags, drawFields } from '../layout/fields.js';
import { isError } from '../model/issue.js';
import { HUGE } from '../view/groups.js';
import { hasHeader } from './elements.js';
import type { FormElement } from './form-element.js';
import type { FormServices } from './form-services.js';
import type { LoadedMetadata } from './metadata-loader.js';
import type { SubmitFlow } from './submit-flow.js';

/**
 * The inner controls' own events stop at the form; the element fires its own in their place.
 * Angular would take the text of a composition for the whole value.
 */
const keepInside = (event: Event): void => event.stopPropagation();

/** All that the templates below put directly into the element. */
const DRAWN = '.df-form:not(.df-served),.df-summary,.df-notice,df-draft,df-native,df-takeover,df-posting';

/** A copy of a drawn form, such as Turbo and htmx keep for Back, brings that drawing along, with nothing behind it. */
export function removeCopiedDrawing(form: Element): void {
  for (const copied of form.querySelectorAll(`:scope > :is(${DRAWN})`)) copied.remove();
}

/** Draws the template of an element that is loaded when it is first wanted. */
function lazyPart(services: FormServices, tag: string, template: unknown): unknown {
  if (failedTags.value.has(tag)) return drawFailedTags(services);
  services.waitFor(loadTags([tag]));
  return template;
}

/** Puts the parts of `embedding/` that the host has asked for around the form. */
export function drawEmbedded(flow: SubmitFlow, form: unknown): unknown {
  const { services } = flow;
  const { action, draftKey, name } = services.form;
  const owner = flow.owner.value;
  const isServed = services.form.querySelector(':scope > .df-served');
  return [
    draftKey
      ? lazyPart(services, 'df-draft', html`<df-draft .flow=${flow} .draftKey=${draftKey}></df-draft>`)
      : nothing,
    form,
    owner ? lazyPart(services, 'df-native', html`<df-native .flow=${flow} .entryName=${name}></df-native>`) : nothing,
    isServed ? lazyPart(services, 'df-takeover', html`<df-takeover .flow=${flow}></df-takeover>`) : nothing,
    action && !owner ? lazyPart(services, 'df-posting', html`<df-posting .flow=${flow}></df-posting>`) : nothing,
  ];
}

/** Says why there is no form. */
export function drawFailure(
  services: FormServices,
  { text, canRetry }: NonNullable<LoadedMetadata['failure']>,
  retry: () => void,
): unknown {
  const locale = services.locale.value;
  return html`
    <div class="df-summary" role="alert">
      <p>${locale.text(words.unreadable)}</p>
      <div><span lang="en">${text}</span>${retryButton(locale, canRetry ? retry : undefined)}</div>
    </div>`;
}

/** Browsers submit on Enter only where there is a submit button. */
function submitOnEnter(event: KeyboardEvent, form: FormElement): void {
  if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
  if (!(event.target as Element).matches('input:not([type=button],[type=file],[type=color])')) return;
  event.preventDefault();
  const isLocked = form.model.top.peek()?.readonly || form.querySelector('.df-actions > [type=submit]:disabled');
  if (!isLocked) void form.submit();
}

function drawBody({ services, model }: SubmitFlow): unknown {
  const { definition } = model.compiled;
  const top = model.top.value!;
  // By cell, as new metadata or another language makes the fields anew.
  const refused = new Set([...services.refused.value].map((field) => field?.cell));
  const findings = model.findings.filter(({ field, issue }) => !field || (refused.has(field.cell) && isError(issue)));
  const header = html`<df-header .top=${top}></df-header>`;
  const summary = html`<df-summary .findings=${findings}></df-summary>`;
  const actions = html`<df-actions .top=${top} .position=${'footer'}></df-actions>`;
  return html`
    ${hasHeader(definition) ? lazyPart(services, 'df-header', header) : nothing}
    ${findings.length ? lazyPart(services, 'df-summary', summary) : nothing}
    ${drawFields(services, top.children.value)}
    ${definition.actions?.length ? lazyPart(services, 'df-actions', actions) : nothing}
    <df-arrangement hidden .look=${definition.look}></df-arrangement>
    <div class="df-unseen" role="status">${services.announcement.value}</div>`;
}

/** The form. Inside a host's `<form>` it is a `<div>`, as forms can't be nested. */
export function drawForm(flow: SubmitFlow): unknown {
  const { model } = flow;
  const { form } = flow.services;
  const classes = `df-form ${model.compiled.definition.class ?? ''}`;
  const onKeyDown = (event: KeyboardEvent): void => submitOnEnter(event, form);
  if (flow.owner.value) {
    return html`
      <div
        class=${classes}
        @keydown=${onKeyDown}
        @input=${keepInside}
        @change=${keepInside}
        @compositionstart=${keepInside}
        @compositionend=${keepInside}
      >${drawBody(flow)}</div>`;
  }
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
    void form.submit();
  };
  // Chromium stops typing every so often to save the state of each control that may be completed.
  const autocomplete = model.inputs.length > HUGE ? 'off' : nothing;
  return html`
    <form
      novalidate
      autocomplete=${autocomplete}
      @submit=${onSubmit}
      class=${classes}
      @keydown=${onKeyDown}
      @input=${keepInside}
      @change=${keepInside}
      @compositionstart=${keepInside}
      @compositionend=${keepInside}
    >${drawBody(flow)}</form>`;
}
