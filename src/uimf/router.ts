/** Keeps a form and its values in the page's address, as `#/form/{id}?{input}={text}`. */
import { unescaped } from '../definition/address.js';
import { own, type Data } from '../definition/data.js';
import { sameId } from '../formats/uimf/members.js';
import type { FormMetadata } from '../formats/uimf/metadata.js';
import { answersOf, holdsPassword, textOfAnswer } from '../formats/uimf/values.js';
import type { OpenedBy, Session } from './state.js';
import type { FormTarget } from './target.js';

/** Half of a surrogate pair has no spelling in an address. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));

/** The address of a form. Only metadata tells a password from other text, so without it the address has no values. */
export function addressOf(id: string, metadata?: FormMetadata, answers?: Data): string {
  const pairs = (metadata?.inputFields ?? []).flatMap((input) => {
    const answer = own(answers, input.id);
    const text = holdsPassword(input, answer) ? '' : textOfAnswer(input, answer);
    return text ? `${encode(input.id)}=${encode(text)}` : [];
  });
  const query = pairs.length ? `?${pairs.join('&')}` : '';
  return `#/form/${encode(id)}${query}`;
}

/** The form and the values that an address names, if it names a form. */
export function readAddress(hash: string): FormTarget | undefined {
  const [, id, query] = /^#\/form\/([^?]+?)\/?(?:\?([^]*))?$/.exec(hash) ?? [];
  return id ? { form: unescaped(id), inputFieldValues: Object.fromEntries(new URLSearchParams(query)) } : undefined;
}

/** Whether an address names a form or is empty. Any other is one of the page's own anchors. */
const isRoute = (hash: string): boolean => /^(#\/form\/|#?\/?$)/.test(hash);

/**
 * Calls back when the address names another form, or other values.
 * Coming back from an anchor is neither, so the form keeps its answers.
 */
export function followAddress(onChange: () => void, until: AbortSignal): void {
  let lastRoute: string | undefined;

  function onHashChange({ oldURL }: HashChangeEvent): void {
    // A host may send this event itself, without an old address.
    const oldHash = oldURL ? new URL(oldURL).hash : undefined;
    if (oldHash === undefined || isRoute(oldHash)) lastRoute = oldHash;
    if (isRoute(location.hash) && location.hash !== lastRoute) onChange();
  }

  window.addEventListener('hashchange', onHashChange, { signal: until });
}

function setAddress(address: string, replaces = false): void {
  const whole = new URL(address, location.href);
  if (whole.href === location.href) return;
  if (replaces) history.replaceState(null, '', whole);
  else history.pushState(null, '', whole);
}

/** Keeps the page's address in line with the form that is shown. */
export class Router {
  /** Whether a person has done anything on the form that is shown. */
  hasActed = false;

  /** Returns the values to open the form with. A password in an address is neither used nor left there. */
  arrive({ form, inputFieldValues }: FormTarget, metadata: FormMetadata, openedBy: OpenedBy, hops: number): unknown {
    const answers = answersOf(metadata.inputFields, inputFieldValues);
    const secrets = metadata.inputFields.filter(
      (input) => own(answers, input.id) !== undefined && holdsPassword(input, answers[input.id]),
    );
    // A form that has redirected by itself gets no entry in the history, as Back would only be redirected again.
    const replaces = openedBy === 'address' || (hops > 0 && !this.hasActed);
    if (openedBy === 'link' || secrets.length) setAddress(addressOf(form, metadata, answers), replaces);
    this.hasActed = false;
    if (openedBy === 'link') return inputFieldValues;
    const isSecret = (key: string): boolean => secrets.some(({ id }) => sameId(id, key));
    return Object.fromEntries(Object.entries(inputFieldValues ?? {}).filter(([key]) => !isSecret(key)));
  }

  /** Puts the answers of a post in the address. Opening that posts them again, so it must not make a server save. */
  keep({ metadata, isEditForm, steeringInputs, opening }: Session, answers: Data): void {
    if (!metadata.postOnLoad || isEditForm) return;
    const asOpened = Object.fromEntries(steeringInputs.map(({ id }) => [id, own(opening, id)]));
    setAddress(addressOf(metadata.id, metadata, { ...answers, ...asOpened }));
  }
}
