/** The UIMF components for a range of numbers or dates, and the paginator, which asks for a range of a list's rows. */
import { asText, isEmpty, own } from '../../../definition/data.js';
import { unlessEmpty } from '../../shared/objects.js';
import { wrap, type InputComponent } from '../input-type.js';
import { flagOf, member, numberOf, textIn } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { numberLimits, toDay, toInstant, toNumber } from './scalars.js';

/** How one end of a range is converted. */
interface EndFormat {
  toWire(end: unknown, input: InputFieldMetadata): unknown;
  fromWire(end: unknown): unknown;
  toText(end: unknown): string;
}

const endsOf = (answer: unknown): unknown[] => [own(answer, 'from') ?? null, own(answer, 'to') ?? null];

/**
 * A range's answer is `{from, to}`, and its wire value `{min, max}`. With an open end, its text is `1|null` in
 * generation 1, and `1,` in generation 2.
 */
function range(field: InputComponent['field'], format: EndFormat): InputComponent {
  const readEnd = (end: unknown): unknown => (isEmpty(end) || end === 'null' ? undefined : format.fromWire(end));
  const toAnswer = (min: unknown, max: unknown): unknown => unlessEmpty({ from: readEnd(min), to: readEnd(max) });
  return {
    field,
    toWire(answer, input) {
      const [min, max] = endsOf(answer).map((end) => format.toWire(end, input));
      return min === null && max === null && input.generation === 2 ? null : wrap(input, { min, max });
    },
    fromWire: (value) => toAnswer(member(value, 'min'), member(value, 'max')),
    toText(answer, { generation }) {
      const ends = endsOf(answer);
      if (ends.every(isEmpty)) return '';
      if (generation === 2) return ends.map(format.toText).join(',');
      return ends.map((end) => (end === null ? 'null' : format.toText(end))).join('|');
    },
    fromText(text) {
      const [min, max] = text.split(/[|,]/);
      return toAnswer(min, max);
    },
  };
}

/** The answer of a paginator. Pages count from 1. */
export interface Pagination {
  pageIndex: number;
  pageSize: number;
  orderBy: string | null;
  ascending: boolean | null;
}

const USUAL_PAGE_SIZE = 10;

/** `index-size`, and perhaps `-orderBy-ascending`. UIMF's reference client writes a stray brace at the end. */
const PAGE_TEXT = /^(\d+)-(\d+)(?:-([^]*?)(?:-(true|false|null))?)?\}?$/i;

function positiveInteger(value: unknown): number | undefined {
  const number = numberOf(value) ?? 0;
  return Number.isSafeInteger(number) && number > 0 ? number : undefined;
}

/** The page that a paginator's value asks for. Without a usable one, it is the first ten rows. */
export const pageOf = (value: unknown): Pagination => ({
  pageIndex: positiveInteger(member(value, 'pageIndex')) ?? 1,
  pageSize: positiveInteger(member(value, 'pageSize')) ?? USUAL_PAGE_SIZE,
  orderBy: textIn(value, 'orderBy') || null,
  ascending: flagOf(member(value, 'ascending')) ?? null,
});

/** It draws nothing itself: the table that it pages sets its answer. */
const paginator: InputComponent = {
  field: () => ({ type: 'group', hidden: true, required: false }),
  toWire: (answer, input) => wrap(input, { ...pageOf(answer) }),
  fromWire: pageOf,
  toText(answer) {
    const { pageIndex, pageSize, orderBy, ascending } = pageOf(answer);
    if (orderBy) return `${pageIndex}-${pageSize}-${orderBy}-${ascending ?? true}`;
    return pageIndex === 1 && pageSize === USUAL_PAGE_SIZE ? '' : `${pageIndex}-${pageSize}`;
  },
  fromText(text) {
    const [, pageIndex, pageSize, orderBy, ascending] = PAGE_TEXT.exec(text) ?? [];
    return pageOf({ pageIndex, pageSize, orderBy, ascending });
  },
};

const NUMBER_ENDS: EndFormat = { toWire: (end) => end, fromWire: toNumber, toText: asText };
const DATE_ENDS: EndFormat = { toWire: toInstant, fromWire: (end) => end, toText: toDay };

/** By the component's name. */
export const RANGES: Record<string, InputComponent> = {
  'number-range': range((reading) => ({ type: 'range', ...numberLimits(reading) }), NUMBER_ENDS),
  'date-range': range(() => ({ type: 'range', format: 'date' }), DATE_ENDS),
  paginator,
};
