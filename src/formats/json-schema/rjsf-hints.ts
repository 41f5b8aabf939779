/** What each hint of react-jsonschema-form (RJSF) does to a field. */
import { asText, equal, isList, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { listOf } from '../../model/features/schema/keywords.js';
import { textOf } from './keywords.js';
import { plainText } from './labels.js';
import { lock, setsMember, useWidget, type ApplyHint, type LockableOperation } from './widgets.js';

const MOST_INLINE_COLUMNS = 6;
/** In `yearsRange`, a number below this counts from the present year. */
const FIRST_ABSOLUTE_YEAR = 1000;

/** For a hint such as `addable`, which takes an operation away when it is `false`. */
function allowsOperation(operation: LockableOperation): ApplyHint {
  return (field, isAllowed) => {
    if (isAllowed === false) lock(field, operation);
  };
}

/** For a hint about each option of a choice, or of the choice in each row of a list. */
function changesOptions(change: (option: Option, hint: unknown, index: number) => Partial<Option>): ApplyHint {
  return (field, hint) => {
    const choice = field.item?.options ? field.item : field;
    const options = choice.options as Option[] | undefined;
    if (!options) return false;
    choice.options = options.map((option, index) => ({ ...option, ...change(option, hint, index) }));
    return true;
  };
}

function limitYears(field: Field, range: unknown): boolean {
  const [from, to] = listOf(range)
    .map(Number)
    .map((year) => (year < FIRST_ABSOLUTE_YEAR ? new Date().getFullYear() + year : year))
    .sort((a, b) => a - b);
  if (!to) return false;
  field.min = `${from}-01-01`;
  field.max = `${to}-12-31`;
  return true;
}

/** Options that `order` leaves out go where its `*` is, or last. */
function sortOptions({ options }: Field, order: unknown): boolean {
  if (!options) return false;
  const names = [...listOf(order).map(asText), '*'];
  const rankOf = (option: unknown): number => {
    const name = asText(own(option, 'value'));
    return names.indexOf(names.includes(name) ? name : '*');
  };
  options.sort((a, b) => rankOf(a) - rankOf(b));
  return true;
}

const needsNothing: ApplyHint = () => true;

/** The hints that are honoured, by their names without `ui:`, in the order in which they are applied. */
export const HINTS: ReadonlyMap<string, ApplyHint> = new Map(
  Object.entries<ApplyHint>({
    // These pick the control, and so decide what the rest apply to.
    field: (field, name, site) => site.source.reading.hasControl(asText(name)) && useWidget(field, name, site),
    widget: useWidget,
    inputType(field, type, site) {
      if (type !== 'number') return useWidget(field, type, site);
      field.inputMode = 'decimal';
      return true;
    },

    title(field, title) {
      const label = textOf(title);
      if (label) field.label = label;
      else field.labelEdge = 'none';
    },
    label(field, isShown) {
      if (isShown === false) field.labelEdge = 'none';
    },
    description: setsMember('description', plainText),
    help: setsMember('help', plainText),
    placeholder: setsMember('placeholder', textOf),
    autocomplete: setsMember('autocomplete', textOf),
    classNames: setsMember('class', textOf),
    accept: setsMember('accept', textOf),
    autofocus: setsMember('autofocus', Boolean),
    disabled: setsMember('disabled', Boolean),
    readonly: setsMember('readonly', Boolean),
    allowClearTextInputs: setsMember('clearable', Boolean),
    rows: setsMember('rows', (rows) => Number(rows) || undefined),
    emptyValue: setsMember('emptyValue', (value) => value),
    initialValue: setsMember('default', (value) => value),
    inline(field, isInline) {
      if (isInline) field.columns = Math.min(field.options?.length ?? 1, MOST_INLINE_COLUMNS);
    },
    yearsRange: limitYears,

    enumNames: changesOptions(({ value, label }, names, index) => ({
      label: textOf(own(names, isList(names) ? index : asText(value))) ?? label,
    })),
    enumDisabled: changesOptions(({ value }, values) => ({
      disabled: listOf(values).some((other) => equal(other, value)) || undefined,
    })),
    enumOrder: sortOptions,

    addable: allowsOperation('add'),
    removable: allowsOperation('remove'),
    orderable: allowsOperation('move'),
    copyable: allowsOperation('duplicate'),

    // These are read elsewhere.
    order: needsNothing,
    expandable: needsNothing,
    definitions: needsNothing,
    globalOptions: needsNothing,
    submitButtonOptions: needsNothing,

    // These ask for what the controls do anyway.
    filePreview: needsNothing,
    hideNowButton: needsNothing,
    hideClearButton: needsNothing,
  }),
);
