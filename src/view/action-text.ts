/** The words on a form's buttons. */
import { own } from '../definition/data.js';
import type { Action } from '../definition/types.js';
import { actionWords } from '../i18n/en/actions.js';
import { surroundWords } from '../i18n/en/surround.js';
import type { Locale } from '../i18n/locale.js';

/** What an action's button says: its label, else the language's word for its name or its type, else its name. */
export function actionText({ label, name = '', type = 'button' }: Action, locale: Locale): string {
  const keyForName = own(actionWords, name) as string | undefined;
  const keyForType = type === 'button' ? undefined : surroundWords[type];
  const key = keyForName ?? keyForType;
  return label ?? (key ? locale.text(key) : name);
}
