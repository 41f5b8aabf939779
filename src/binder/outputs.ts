/** The built-in types of output: the options that each takes, its metadata, and how its value is written. */
import { isClass, type Class } from './binding-error.js';
import type { FieldMetadata, PropertyBag } from './metadata.js';
import type { Bind, BindContext, Binding, FieldOptions } from './types.js';
import type { Alert, Choice, FormLink, FormReference, Page } from './values.js';
import { isGeneration1, writeMembers } from './wire.js';

/** The value that each built-in output takes. Add the names of your own by declaration merging. */
export interface OutputTypes {
  text: string | boolean;
  boolean: boolean;
  number: number | bigint;
  datetime: Date | string;
  'text-value': string;
  'text-value-multiline': string;
  'html-string': string;
  documentation: string;
  formlink: FormLink;
  'action-list': readonly FormLink[];
  'inline-form': FormLink;
  tabstrip: { currentTab: FormReference; tabs: readonly FormLink[] };
  alert: Alert;
  link: { url: string; label: string; cssClass?: string };
  image: { url: string; alt?: string };
  'downloadable-file': { id: number; name: string };
  'file-size': number;
  money: { amount: number; currency: string; precision?: number };
  status: { label: string; tooltip?: string; icon?: string; cssClass?: string };
  'pie-chart': readonly Choice<number>[];
  'bar-chart': readonly Choice<number>[];
}

/** A form that is run for the rows that a person has selected. */
export interface BulkAction {
  label: string;
  form: FormReference;
  /** The column whose values go to the form's `items` input. */
  itemIdentifierField: string;
  /** Inputs of this form that go along. */
  parameters?: readonly string[];
}

/** The options of a table, and of `paginated-data`. */
export interface TableOptions {
  bulkActions?: readonly BulkAction[];
  /** `suffix` names a member of the row, whose value is appended. */
  rowCssClass?: { cssClass: string; suffix?: string };
}

/** The options of a built-in output that shows one value. */
export interface OutputOptions extends FieldOptions {
  /** Makes a column sortable: the paginator's `orderBy` is set to this. */
  sortableBy?: string;
}

type Write<Value> = (value: Value, isGeneration2: boolean) => unknown;

function sorting({ sortableBy }: OutputOptions, context: BindContext): PropertyBag | undefined {
  if (sortableBy === undefined) return undefined;
  return isGeneration1(context) ? { sortableBy } : { column: { sortableBy } };
}

/** An output with no settings. Without `write`, its value is sent as it is. */
function plain<Value>(name: string, write?: Write<Value>, nameInGeneration2 = name): Bind<OutputOptions> {
  return (options, context) => {
    const isGeneration2 = !isGeneration1(context);
    return {
      name: isGeneration2 ? nameInGeneration2 : name,
      properties: sorting(options, context),
      write: write && ((value) => write(value as Value, isGeneration2)),
    };
  };
}

/** Writes a value as the one member of an object. */
function under(key: string): Write<unknown> {
  return (value) => ({ [key]: value });
}

interface BoundRows {
  columns: FieldMetadata[];
  /** Each row is a single value, such as a link, and not an object with a field for each column. */
  isCell: boolean;
  write(row: unknown): unknown;
}

/** The columns of a table, and how to write one of its rows. `rows` is their class, or the type of their one cell. */
function columnsOf(rows: unknown, { binder, owner, property, fail }: BindContext): BoundRows {
  if (isClass(rows) && rows !== (Date as Class) && !binder.outputs.baseOf(rows, fail)) {
    const rowClass = binder.outputs.bindRows(rows, fail);
    return {
      columns: rowClass.fields.map(({ metadata }) => metadata),
      isCell: false,
      write: (row) => writeMembers(rowClass, row, binder),
    };
  }
  const { metadata, binding } = binder.outputs.bindField(owner, property, rows, { label: '' }, []);
  return {
    columns: [{ ...metadata, id: null }],
    isCell: true,
    write: (cell) => (binding.write && cell != null ? binding.write(cell) : cell),
  };
}

function tableSettings(
  { bulkActions, rowCssClass }: TableOptions,
  columns: FieldMetadata[],
  context: BindContext,
): PropertyBag {
  const actions = bulkActions?.map(({ label, form, itemIdentifierField, parameters = [] }) => {
    if (!columns.some(({ id }) => id === itemIdentifierField)) {
      context.fail('configuration', `the bulk action "${label}" names "${itemIdentifierField}", which is no column.`);
    }
    return { label, formId: form, itemIdentifierField, parameters };
  });
  return { columns, rowCssClass, [isGeneration1(context) ? 'bulkAction' : 'bulkActions']: actions };
}

const table: Bind<TableOptions & { rows: unknown }> = (options, context): Binding => {
  const { columns, isCell, write } = columnsOf(options.rows, context);
  const writeAll = (rows: unknown): unknown[] => Array.from(rows as Iterable<unknown>, write);
  if (isCell && isGeneration1(context)) {
    const { customProperties, type } = columns[0]!;
    return { name: 'list', settings: { ...customProperties, type }, write: writeAll };
  }
  return { name: 'table', settings: tableSettings(options, columns, context), write: writeAll };
};

const paginatedData: Bind<TableOptions & { rows: unknown; paginator: string }> = (options, context) => {
  const { paginator } = options;
  if (!paginator) context.fail('configuration', 'paginated data needs "paginator", the name of a paginator input.');
  const { columns, write } = columnsOf(options.rows, context);
  return {
    name: 'paginated-data',
    field: { label: '' },
    paginator,
    settings: {
      ...tableSettings(options, columns, context),
      ...(isGeneration1(context) ? { customizations: { paginator } } : { paginator }),
    },
    write(page) {
      const { results, totalCount } = page as Page<unknown>;
      return { results: results.map(write), totalCount };
    },
  };
};

const objectList: Bind<{ rows: unknown }> = ({ rows }, context) => {
  const { columns, write } = columnsOf(rows, context);
  return { name: 'object-list', write: (items) => ({ items: (items as unknown[]).map(write), metadata: columns }) };
};

const datetime: Bind<OutputOptions & { style?: string }> = (options, context) => ({
  ...plain('datetime')(options, context),
  settings: isGeneration1(context)
    ? { dateTimeStyle: options.style }
    : { hideTime: options.style && options.style === 'date' },
});

/** The built-in types of output, by the name that `output` takes. */
export const OUTPUTS: Record<keyof OutputTypes | 'table' | 'paginated-data' | 'object-list', Bind<never>> = {
  text: plain('text'),
  boolean: plain('text'),
  number: plain('number'),
  datetime,
  'text-value': plain('text-value', under('value')),
  'text-value-multiline': plain('text-value-multiline', under('value')),
  'html-string': plain('html-string', under('value'), 'html'),
  documentation: plain('documentation', under('value'), 'form-documentation'),
  formlink: plain('formlink'),
  'action-list': plain('action-list', under('actions')),
  'inline-form': plain('inline-form'),
  tabstrip: plain<OutputTypes['tabstrip']>('tabstrip', ({ currentTab, tabs }, isGeneration2) => ({
    currentTab,
    ...(isGeneration2 ? { tabGroups: [{ orderIndex: 0, tabs }] } : { tabs }),
  })),
  alert: plain<Alert>('alert', (alert, isGeneration2) =>
    isGeneration2
      ? { text: [alert.heading, alert.message].filter(Boolean).join(' '), cssClass: `alert-${alert.style}` }
      : alert,
  ),
  link: plain<OutputTypes['link']>('link', ({ url, label, cssClass }, isGeneration2) => ({
    url,
    [isGeneration2 ? 'label' : 'anchor']: label,
    cssClass,
  })),
  image: plain<OutputTypes['image']>('image', ({ url, alt }, isGeneration2) => ({
    [isGeneration2 ? 'source' : 'url']: url,
    altText: alt,
  })),
  'downloadable-file': plain<OutputTypes['downloadable-file']>('downloadable-file', ({ id, name }) => ({ id, name })),
  'file-size': plain('file-size', under('bytes')),
  money: plain('money'),
  status: plain<OutputTypes['status']>('status', ({ icon, ...status }) => ({
    ...status,
    icon: icon && { name: icon },
  })),
  'pie-chart': plain('pie-chart', under('data')),
  'bar-chart': plain('bar-chart', under('data')),
  table,
  'paginated-data': paginatedData,
  'object-list': objectList,
};
