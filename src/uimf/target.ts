/** What a link or a response leads to. */
import { member, textIn } from '../formats/uimf/members.js';

/** A form, and the values to open it with: wrapped, bare, or as address text. */
export interface FormTarget {
  form: string;
  inputFieldValues?: unknown;
}

/** The target of a form link, or of a response that leads to a form. */
export const targetOf = (link: unknown): FormTarget => ({
  form: textIn(link, 'form') ?? '',
  inputFieldValues: member(link, 'inputFieldValues') ?? undefined,
});
