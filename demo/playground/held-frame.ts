/**
 * Draws a notice in the place of each frame. A policy is not enough for frames: Chromium opens a connection to a
 * frame's host before it checks the policy, and that alone tells the host the visitor's address.
 */
import { registerControl, type Field } from 'dynamic-form-element';
import { make } from './page.js';

const TAG = 'playground-held-frame';

/** Nothing where the field has no address that a frame could load. */
function addressOf({ url }: Field): URL | undefined {
  if (!url || !URL.canParse(url, location.href)) return undefined;
  const address = new URL(url, location.href);
  return address.protocol === 'http:' || address.protocol === 'https:' ? address : undefined;
}

/**
 * Replaces the control of the `iframe` type in every form and designer, for as long as the page lasts. No other type
 * draws a frame, and HTML from metadata or answers is cleaned of them. `onHeld` hears of each frame's address.
 */
export function holdFrames(onHeld: (address: URL) => void): void {
  class HeldFrame extends HTMLElement {
    // Only this notice is replaced, as the form draws into the element too.
    readonly #notice = make('p', { className: 'held-frame' });

    set field(field: Field) {
      const address = addressOf(field);
      const name = field.label || field.text || 'Frame';
      this.#notice.textContent = address
        ? `${name}: a page from ${address.host} is held back until you allow other hosts.`
        : `${name}: there is no page to show.`;
      this.prepend(this.#notice);
      if (address) onHeld(address);
    }
  }
  customElements.define(TAG, HeldFrame);
  // Like a frame, a container holds no answer, and it is drawn in view mode too.
  registerControl('iframe', { tag: TAG, container: true });
}
