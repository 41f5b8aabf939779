import { asText, isEmpty, own } from '../../../definition/data.js';
import { wrap, type InputComponent } from '../input-type.js';
import { flagOf, member, numberOf, textIn } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { numberLimits, toDay, toInstant, toNumber } from './scalars.js';

interface Ends {
  write(end: unknown, input: InputFieldMetadata): unknown;
  read(end: unknown): unknown;
  text(end: unknown): string;
}

function range(field: InputComponent['field'], ends: Ends): InputComponent {
  const answerOf = (...given: unknown[]): unknown => {
    const [from, to] = given.map((end) => (isEmpty(end) || end === 'null' ? undefined : ends.read(end)));
    return (from ?? to) === undefined
      ? undefined
      : { ...(from !== undefined && { from }), ...(to !== undefined && { to }) };
  };
  const endsOf = (answer: unknown): unknown[] => [own(answer, 'from') ?? null, own(answer, 'to') ?? null];
  return {
    field,
    toWire(answer, input) {
      const [min, max] = endsOf(answer).map((end) => ends.write(end, input));
      return (min ?? max) === null && input.generation === 2 ? null : wrap(input, { min, max });
    },
    fromWire: (value) => answerOf(member(value, 'min'), member(value, 'max')),
    toText: (answer, { generation }) =>
      endsOf(answer).every(isEmpty)
        ? ''
        : endsOf(answer)
            .map((end) => (end === null && generation === 1 ? 'null' : ends.text(end)))
            .join(generation === 1 ? '|' : ','),
    fromText: (text) => answerOf(...text.split(/[|,]/)),
  };
}

/** The answer of a paginator. Pages count from 1. */
export interface Pagination {
  pageIndex: number;
  pageSize: number;
  orderBy: string | null;
  ascending: boolean | null;
}

const count = (value: unknown): number | undefined =>
  Number.isSafeInteger(numberOf(value)) && numberOf(value)! > 0 ? numberOf(value) : undefined;

export const pageOf = (value: unknown): Pagination => ({
  pageIndex: count(member(value, 'pageIndex')) ?? 1,
  pageSize: count(member(value, 'pageSize')) ?? 10,
  orderBy: textIn(value, 'orderBy') || null,
  ascending: flagOf(member(value, 'ascending')) ?? null,
});

export const RANGES: Record<string, InputComponent> = {
  'number-range': range((reading) => ({ type: 'range', ...numberLimits(reading) }), {
    write: (end) => end,
    read: toNumber,
    text: asText,
  }),
  'date-range': range(() => ({ type: 'range', format: 'date' }), { write: toInstant, read: (end) => end, text: toDay }),
  paginator: {
    field: () => ({ type: 'group', hidden: true, required: false }),
    toWire: (answer, input) => wrap(input, { ...pageOf(answer) }),
    fromWire: pageOf,
    toText(answer) {
      const { pageIndex, pageSize, orderBy, ascending } = pageOf(answer);
      const text = `${pageIndex}-${pageSize}${orderBy ? `-${orderBy}-${ascending ?? true}` : ''}`;
      return text === '1-10' ? '' : text;
    },
    fromText(text) {
      // The reference client writes a stray brace at the end.
      const [, pageIndex, pageSize, orderBy, ascending] =
        /^(\d+)-(\d+)(?:-([^]*?)(?:-(true|false|null))?)?\}?$/i.exec(text) ?? [];
      return pageOf({ pageIndex, pageSize, orderBy, ascending });
    },
  },
};
