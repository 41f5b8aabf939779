/** A UIMF password may ask to be typed twice. The second box is a field of the form, but no input of the server's. */
import { flagOf, member, sameId } from './members.js';
import type { InputFieldMetadata } from './metadata.js';

const SUFFIX = ':confirmation';

/** Whether an input is the `password` component. */
export const isPassword = ({ type }: InputFieldMetadata): boolean => sameId(type, 'password');

/** Whether an input is a password that has to be typed twice. */
export const needsConfirmation = (input: InputFieldMetadata): boolean =>
  isPassword(input) && !!flagOf(member(input.getSetting('passwordInputConfig'), 'requireConfirmation'));

/** The key of the answer that repeats a password. It is never posted. */
export const confirmationOf = ({ id }: InputFieldMetadata): string => id + SUFFIX;

/** Whether a key of the answers was made by `confirmationOf`. */
export const isConfirmation = (key: string): boolean => key.endsWith(SUFFIX);
