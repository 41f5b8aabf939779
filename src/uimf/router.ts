import { unescaped } from '../definition/address.js';
import { own, type Data } from '../definition/data.js';
import { sameId } from '../formats/uimf/members.js';
import type { FormMetadata } from '../formats/uimf/metadata.js';
import { answersOf, holdsPassword, textOfAnswer } from '../formats/uimf/values.js';
import type { Target } from './link.js';
import type { Session } from './session.js';

/** `#/form/{id}?{input}={text}`. Only the form's metadata tells a password from other text, so without it there are no values. */
export function addressOf(id: string, metadata?: FormMetadata, answers?: Data): string {
  const pairs = (metadata?.inputFields ?? []).flatMap((input) => {
    const answer = own(answers, input.id);
    const text = holdsPassword(input, answer) ? '' : textOfAnswer(input, answer);
    return text ? `${encode(input.id)}=${encode(text)}` : [];
  });
  return `#/form/${encode(id)}${pairs.length ? '?' : ''}${pairs.join('&')}`;
}

/** Half of a surrogate pair has no spelling in an address. */
const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));

export function readAddress(hash: string): Target | undefined {
  const [, id, query] = /^#\/form\/([^?]+?)\/?(?:\?([^]*))?$/.exec(hash) ?? [];
  return id ? { form: unescaped(id), inputFieldValues: Object.fromEntries(new URLSearchParams(query)) } : undefined;
}

/** The page's own anchors are no business of the router's. */
const isRoute = (hash: string): boolean => /^(#\/form\/|#?\/?$)/.test(hash);

/** Calls back when the address names another form, or other values. Coming back from an anchor is neither, and so costs no answers. */
export function followAddress(changed: () => unknown, until: AbortSignal): void {
  let lastRoute: string | undefined;
  window.addEventListener(
    'hashchange',
    ({ oldURL }) => {
      // A host may send this event itself, without an old address.
      const left = oldURL ? new URL(oldURL).hash : undefined;
      if (left === undefined || isRoute(left)) lastRoute = left;
      if (isRoute(location.hash) && location.hash !== lastRoute) changed();
    },
    { signal: until },
  );
}

function setAddress(address: string, replaces = false): void {
  const whole = new URL(address, location.href);
  if (whole.href !== location.href) history[replaces ? 'replaceState' : 'pushState'](null, '', whole);
}

/** Keeps the page's address in line with the form that is shown. */
export class Router {
  /** Whether a person has done anything on this form. Where not, Back would only be redirected from it again. */
  hasActed = false;

  /** Returns the values to open the form with. A password in an address is neither used nor left there. */
  arrive({ form, inputFieldValues }: Target, metadata: FormMetadata, from: 'address' | 'link', hops: number): unknown {
    const answers = answersOf(metadata.inputFields, inputFieldValues);
    const secrets = metadata.inputFields.filter(
      (input) => own(answers, input.id) !== undefined && holdsPassword(input, answers[input.id]),
    );
    if (from === 'link' || secrets.length)
      setAddress(addressOf(form, metadata, answers), from === 'address' || (hops > 0 && !this.hasActed));
    this.hasActed = false;
    if (from === 'link') return inputFieldValues;
    return Object.fromEntries(
      Object.entries(inputFieldValues ?? {}).filter(([key]) => !secrets.some(({ id }) => sameId(id, key))),
    );
  }

  /** Opening the address posts the form, so it must hold nothing that makes a server save. */
  keep({ metadata, isEditForm, steering, opening }: Session, answers: Data): void {
    if (!metadata.postOnLoad || isEditForm) return;
    setAddress(
      addressOf(metadata.id, metadata, {
        ...answers,
        ...Object.fromEntries(steering.map(({ id }) => [id, own(opening, id)])),
      }),
    );
  }
}
