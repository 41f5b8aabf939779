/** What each of the `options` of a JSON Forms element does to its field. */
import { asText, toPointer } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { entriesOf, listOf } from '../../model/features/schema/keywords.js';
import { keysOfScope } from './json-forms-rules.js';
import { textOf } from './keywords.js';
import type { Site } from './types.js';
import { lock, setsMember, useWidget, type ApplyHint } from './widgets.js';

/** The tokens of a Day.js pattern that a `valueFormat` writes differently. */
const DAYJS_TOKENS: Record<string, string> = {
  YYYY: 'yyyy',
  YY: 'yy',
  DD: 'dd',
  D: 'd',
  dddd: 'EEEE',
  ddd: 'EEE',
  A: 'a',
  ZZ: 'Z',
  Z: 'ZZZZ',
};

/** Literal text in brackets, or a run of one letter. */
const DAYJS_TOKEN = /\[(.+?)\]|([a-zA-Z])\2*/g;

function setSaveFormat(field: Field, pattern: unknown): boolean {
  if (kindNamed(field.type) !== 'time' || field.type === 'duration') return false;
  field.valueFormat = asText(pattern).replace(DAYJS_TOKEN, (token, literal?: string) =>
    literal ? `'${literal.replaceAll("'", "''")}'` : (DAYJS_TOKENS[token] ?? token),
  );
  return true;
}

function usesWidget(name: string): ApplyHint {
  return (field, _value, site) => useWidget(field, name, site);
}

/** An option that is `false` never gets here, so most of these need not look at their value. */
const OPTIONS = new Map(
  Object.entries<ApplyHint>({
    format: useWidget,
    multi: usesWidget('textarea'),
    slider: usesWidget('slider'),
    toggle: usesWidget('switch'),
    autocomplete: usesWidget('autocomplete'),
    suggestion(field, values) {
      Object.assign(field, { type: 'autocomplete', options: listOf(values), allowCustom: true });
    },
    readonly: setsMember('readonly', () => true),
    focus: setsMember('autofocus', () => true),
    clearable: setsMember('clearable', () => true),
    placeholder: setsMember('placeholder', textOf),
    hideRequiredAsterisk(field) {
      field.required = undefined;
      field.requiredWhen = undefined;
    },
    restrict(field) {
      // Typing is never cut short. The limit is counted down instead, so the option is reported as not honoured.
      field.counter = true;
      return false;
    },
    disableAdd: (field) => lock(field, 'add'),
    disableRemove: (field) => lock(field, 'remove'),
    elementLabelProp: setsMember('itemTitle', (path) => asText(path).split('.')),
    labelRef: setsMember('itemTitle', keysOfScope),
    dateSaveFormat: setSaveFormat,
    timeSaveFormat: setSaveFormat,
    dateTimeSaveFormat: setSaveFormat,
    variant(field, variant) {
      if (field.type !== 'tabs' || variant !== 'stepper') return false;
      field.type = 'steps';
      return true;
    },
  }),
);

/** `detail` is read with the layout, and the others ask for what the controls do anyway. */
const NEED_NOTHING = ['detail', 'showUnfocusedDescription', 'showSortButtons', 'showNavButtons'];

/** Changes a field as its options ask. The rest go to a control of the host's own, or else are reported. */
export function applyOptions(field: Field, options: unknown, at: string, site: Site): void {
  const { source } = site;
  for (const [name, value] of entriesOf(options)) {
    if (value === false || NEED_NOTHING.includes(name)) continue;
    const apply = OPTIONS.get(name);
    if (apply && apply(field, value, site) !== false) continue;
    if (source.reading.hasControl(field.type!)) field.props = { ...field.props, [name]: value };
    else source.report('warning', at + toPointer(name), `The option "${name}" is not honoured.`);
  }
}
