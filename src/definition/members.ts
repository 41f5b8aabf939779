import { isList, isRecord } from './data.js';

/** For each member, a test of its value and what that test wants, in words. */
export type Members = ReadonlyMap<string, readonly [expected: string, test: (value: unknown) => boolean]>;

const TESTS: Record<string, (value: unknown) => boolean> = {
  text: (value) => typeof value === 'string',
  'a number': Number.isFinite,
  'true or false': (value) => typeof value === 'boolean',
  'an array': isList,
  'an object': isRecord,
  'a number or text': (value) => typeof value === 'string' || Number.isFinite(value),
  'text or an object': (value) => typeof value === 'string' || isRecord(value),
  anything: () => true,
};

/** A heading that is no key of `TESTS` lists the allowed words. */
const members = (table: Record<string, string>): Members =>
  new Map(
    Object.entries(table).flatMap(([expected, names]) => {
      const test = TESTS[expected] ?? ((value: unknown) => expected.split(', ').includes(value as string));
      return names.split(' ').map((name) => [name, [expected, test]] as const);
    }),
  );

export const FORM_MEMBERS = members({
  text: 'name title description icon class $schema',
  'true or false': 'readonly schemaOnly lenient',
  'an array': 'fields actions rules',
  'an object': 'layout look schemas definitions props',
  'blur, input, submit': 'validateOn',
  anything: 'version value schema',
});

export const LAYOUT_MEMBERS = members({
  text: 'labelWidth',
  'a number or text': 'maxColumns',
  'top, start, inside': 'labelEdge',
  'start, center, end': 'labelAlign',
  'wrap, truncate': 'labelWrapping',
  'column, row': 'direction',
});

export const ACTION_MEMBERS = members({
  text: 'name label url icon class tooltip accessKey visibleWhen disabledWhen',
  'true or false': 'disabled',
  'submit, reset, button': 'type',
  'primary, secondary, quiet, danger': 'variant',
  'header, footer': 'position',
  'edit, view': 'mode',
});

export const RULE_MEMBERS = members({
  text: 'assert message pattern',
  'a number': 'step decimals minLength maxLength',
  'a number or text': 'min max',
  'codePoint, codeUnit': 'countBy',
  'error, warning, info': 'severity',
});

export const FIELD_MEMBERS = members({
  text: 'type name label description help helpUrl tooltip tooltipSide placeholder icon class autocomplete accessKey defaultFrom valueFormat compute visibleWhen requiredWhen disabledWhen readonlyWhen validator message pattern format mask inputMode currency caption optionsFrom accept ref itemLabel keyPattern keyLabel confirm text url origin fault',
  'a number': 'span tabIndex step decimals minLength maxLength rows maxRows increment maxSize offset level',
  'true or false':
    'autofocus deprecated looseText spellcheck required readonly disabled hidden keepWhenHidden unmask trim clearable counter multiple allowCustom collapsed validates review',
  'an array':
    'path itemTitle captions hideOn rules notes excludeDays excludeDates options compareBy fields lock branches weights',
  'an object': 'messages numberFormat dateFormat optionKeys search column item props',
  'a number or text': 'min max columns',
  'text or an object': 'source',
  'top, start, inside, none': 'labelEdge',
  'blur, input, submit': 'validateOn',
  'codePoint, codeUnit': 'countBy',
  'none, both, horizontal, vertical': 'resize',
  'primary, secondary, quiet, danger': 'variant',
  anything: 'default emptyValue implied checkedValue uncheckedValue',
});
