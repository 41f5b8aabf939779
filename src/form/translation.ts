/** What a form needs only in a language other than English. */
import { Control } from '../controls/control.js';
import { loadChunk } from '../definition/load-chunk.js';
import NumberBox from '../field-types/number/control.js';
import type { Catalogue } from '../i18n/catalogue.js';
import { loadMessages } from '../i18n/languages/index.js';
import { signsOf } from '../i18n/numbers.js';

function takesNumbers(control: Control): boolean {
  const { type, format } = control.field.spec;
  return control instanceof NumberBox || (type === 'range' && !format);
}

/** Many keypads have a point where the language has a comma, and there `1.250` would be read as 1250. */
function typeDecimalMark(event: KeyboardEvent): void {
  if (event.code !== 'NumpadDecimal' || event.key !== '.' || event.ctrlKey || event.metaKey) return;
  const control = event.composedPath().find((node) => node instanceof Control);
  if (!control || !takesNumbers(control) || signsOf(control.services.locale.value.lang).decimal !== ',') return;
  // Unlike setting the text, this keeps the browser's undo.
  if (document.execCommand('insertText', false, ',')) event.preventDefault();
}

/** Readies a form for a language, and returns the messages that come with it. */
export function translate(form: HTMLElement, lang: string): Promise<Catalogue | undefined> {
  form.addEventListener('keydown', typeDecimalMark);
  return loadMessages(lang, loadChunk);
}
