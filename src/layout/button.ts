import { html, nothing } from 'lit';
import { icon } from '../controls/dom.js';
import { safeAddress } from '../definition/address.js';
import type { Action } from '../definition/types.js';

/** A button of the metadata, or a link that looks like one. */
export function drawButton(action: Action, label: string, disabled: boolean, press?: () => void): unknown {
  const {
    type = 'button',
    variant = type === 'submit' ? 'primary' : 'secondary',
    tooltip = nothing,
    accessKey = nothing,
  } = action;
  const classes = `df-button ${action.class ?? ''}`;
  const address = !disabled && safeAddress(action.url);
  // The second click of a double click may come after a quick submit has ended.
  const click = (event: MouseEvent): void =>
    type === 'submit' && event.detail > 1 ? event.preventDefault() : press?.();
  const content = html`${icon(action.icon)}${label}`;
  return address
    ? html`<a class=${classes} data-variant=${variant} href=${address} title=${tooltip} accesskey=${accessKey}>${content}</a>`
    : html`<button type=${type === 'submit' ? type : 'button'} class=${classes} data-variant=${variant} title=${tooltip} accesskey=${accessKey} ?disabled=${disabled} @click=${click}>${content}</button>`;
}
