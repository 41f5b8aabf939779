/** The buttons that metadata asks for, among a form's actions or among its fields. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { safeAddress } from '../../../definition/address.js';
import type { Action } from '../../../definition/types.js';
import type { ButtonEffect, Surface } from './surface.js';

/** A button as it is to be drawn now. */
export interface ActionButton {
  action: Action;
  text: string;
  isDisabled: boolean;
}

/** Says what a press on an action's button does. It is not asked about one that is drawn as a link. */
export type ActionEffects = (action: Action) => ButtonEffect;

/** The button or, where its action has a safe `url`, a link that looks like one. */
export function drawButton(surface: Surface, button: ActionButton, effectOf: ActionEffects): TemplateResult {
  const { action, text, isDisabled } = button;
  const { variant = action.type === 'submit' ? 'primary' : 'secondary', tooltip, accessKey } = action;
  const classes = action.class ? `df-button ${action.class}` : 'df-button';
  const content = html`${surface.drawIcon(action.icon)}${text}`;
  const address = !isDisabled && safeAddress(action.url);
  if (address) {
    return html`<a
      class=${classes}
      data-variant=${variant}
      href=${address}
      title=${tooltip ?? nothing}
      accesskey=${accessKey ?? nothing}
    >${content}</a>`;
  }
  const effect = effectOf(action);
  return html`<button
    type=${effect.type}
    name=${effect.name ?? nothing}
    value=${effect.value ?? nothing}
    class=${classes}
    data-variant=${variant}
    title=${tooltip ?? nothing}
    accesskey=${accessKey ?? nothing}
    ?disabled=${isDisabled}
    @click=${effect.onClick}
  >${content}</button>`;
}
