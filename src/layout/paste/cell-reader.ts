/** Reads the text of a spreadsheet's cell as the answer to a field. */
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { words } from '../../i18n/en/form.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { labelIn } from '../../view/offered.js';
import { inputKindOf, parseTexts } from '../../view/page/texts.js';
import type { Parsed } from '../../view/parsed.js';
import { WrittenTime } from './written-time.js';

/** What stands for a ticked and an unticked box in any language, and the words of spreadsheets in the commonest. */
const ON_TEXTS = [
  'true',
  'yes',
  'y',
  'on',
  '1',
  'x',
  '✓',
  '✔',
  '☑',
  'wahr',
  'vrai',
  'verdadero',
  'vero',
  'verdadeiro',
  'waar',
];
const OFF_TEXTS = ['false', 'no', 'n', 'off', '0', '-', '☐', 'falsch', 'faux', 'falso', 'onwaar'];

const folded = (text: unknown): string => asText(text).trim().toLowerCase();

/** The choices in a cell that names several. */
export const partsOf = (text: string): string[] =>
  text
    .split(/[,;\n]/)
    .map((part) => part.trim())
    .filter(Boolean);

/** Reads cells in one language. */
export class CellReader {
  #times?: WrittenTime;

  constructor(readonly locale: Locale) {}

  /** Nothing where the field can neither take the text nor show it with an error. */
  read(field: FieldState, text: string): Parsed | undefined {
    if (field.kind === 'toggle') return this.#readToggle(field, text);
    if (field.kind === 'choice') return this.readChoice(field, text);
    const input = inputKindOf(field);
    if (input !== 'box' && input !== 'area') return undefined;
    if (!text.trim()) return { value: undefined };
    const time = field.kind === 'time' ? this.#readTime(field, text) : undefined;
    return time ? { value: time } : parseTexts(field, [text], this.locale.lang);
  }

  #readTime({ spec }: FieldState, text: string): string | undefined {
    if (spec.type === 'duration') return undefined;
    this.#times ??= new WrittenTime(this.locale.lang);
    return this.#times.read(spec.type, text);
  }

  #readToggle({ spec }: FieldState, text: string): Parsed | undefined {
    const { checkedValue = true, uncheckedValue = false } = spec;
    const isAmong = (texts: unknown[]): boolean => texts.some((other) => folded(other) === folded(text));
    if (isAmong([checkedValue, this.locale.text(words.yes)])) return { value: checkedValue };
    if (isAmong([uncheckedValue, this.locale.text(words.no), '', ...OFF_TEXTS])) return { value: uncheckedValue };
    return isAmong(ON_TEXTS) ? { value: checkedValue } : undefined;
  }

  /** Text that is no option stays as the answer, which the field then shows and refuses. */
  readChoice(field: FieldState, text: string, offered = field.options): Parsed | undefined {
    const isSeveral = field.holdsMany && !this.optionFor(offered, text.trim());
    const texts = isSeveral ? partsOf(text) : [text.trim()].filter(Boolean);
    const options = texts.map((part): Option => this.optionFor(offered, part) ?? { value: part });
    if (options.some(({ disabled }) => disabled)) return undefined;
    const values = [...new Set(options.map(({ value }) => value))];
    return { value: field.holdsMany ? values : values[0] };
  }

  /** By its label before its value, and by the very text before any other letter case. */
  optionFor(options: readonly Option[], text: string): Option | undefined {
    for (const spell of [asText, folded]) {
      const wanted = spell(text);
      const found =
        options.find((option) => spell(labelIn(this.locale, option)) === wanted) ??
        options.find(({ value }) => spell(value) === wanted);
      if (found) return found;
    }
  }
}
