/** Checks the members that have members or words of their own. Places are given from the field. */
import { toOption, type CheckedField } from '../../../definition/check.js';
import { asText, isList, isRecord, own, toPointer } from '../../../definition/data.js';
import type { Report } from '../../../definition/diagnostics.js';
import * as is from '../../../definition/member-checks.js';
import type { MemberCheck } from '../../../definition/member-checks.js';
import { toMembers, type Members } from '../../../definition/members.js';
import type { Option } from '../../../definition/types.js';
import type { FieldType } from '../../field-type.js';
import { likelyMeant } from './likeness.js';

const SOURCE = toMembers({ name: is.text, url: is.text, params: is.object, fallback: is.array, reply: is.object });

const REPLY = toMembers({
  records: is.text,
  value: is.text,
  labelKeys: is.text,
  pageCount: is.either(is.array, is.text),
});

const SEARCH = toMembers({
  match: is.oneOf('anywhere', 'start', 'end', 'exact'),
  caseSensitive: is.flag,
  minChars: is.number,
  limit: is.number,
  debounce: is.number,
  above: is.number,
});

const OPTION = toMembers({
  value: is.anything,
  label: is.text,
  description: is.text,
  group: is.numberOrText,
  disabled: is.flag,
  keywords: is.text,
});

const OPTION_KEYS = toMembers({ value: is.text, label: is.text, group: is.text });

const COLUMN = toMembers({
  type: is.text,
  length: is.number,
  precision: is.number,
  scale: is.number,
  unique: is.flag,
  index: is.flag,
});

const LOOK = toMembers({ scheme: is.oneOf('light', 'dark'), accent: is.text, centered: is.flag });

const BRANCH = toMembers({ label: is.text, when: is.text, schema: is.text, holds: is.text, fields: is.array });

const NOTE = toMembers({ text: is.text, severity: is.oneOf('error', 'warning', 'info') });

const BREAKPOINT = is.oneOf('xs', 'sm', 'md', 'lg');
const ROW_OPERATION = is.oneOf('add', 'remove', 'move', 'duplicate');
const SIDE = is.oneOf('top', 'right', 'bottom', 'left');
const TEXT_FORMAT = is.oneOf('email', 'url', 'tel');

/** What other libraries call an option's label. */
const OTHER_LABELS = ['text', 'title', 'name', 'caption'];

/** A diagnostic quotes so many characters of what was written. */
const QUOTED_LENGTH = 40;

const shortened = (written: unknown): string => asText(written).slice(0, QUOTED_LENGTH);

function reportUnknown(key: string, meant: string | undefined, at: string, report: Report): void {
  const hint = meant ? ` Did you mean "${meant}"?` : '';
  report('warning', at + toPointer(key), `"${key}" is not a known member, and has no effect.${hint}`);
}

/** As in a field, `null` counts as absent. */
function checkTypes(part: object, members: Members, at: string, report: Report): void {
  for (const [key, member] of members) {
    const value = own(part, key);
    if (value != null && !member.test(value)) report('error', `${at}/${key}`, `"${key}" must be ${member.expected}.`);
  }
}

function checkPart(part: unknown, members: Members, at: string, report: Report, needed: string[] = []): void {
  if (!isRecord(part)) return;
  checkTypes(part, members, at, report);
  for (const [key, value] of Object.entries(part)) {
    if (value !== undefined && !members.has(key)) reportUnknown(key, likelyMeant(key, [...members.keys()]), at, report);
  }
  for (const key of needed) if (own(part, key) == null) report('error', at, `"${key}" is missing.`);
}

/** An option may carry the host's own data, so a member is reported only where it looks like one that is missing. */
function checkOption(option: Option, at: string, report: Report): void {
  checkTypes(option, OPTION, at, report);
  const { value, label } = option;
  const lacksLabel = label === asText(value);
  const missing = [...OPTION.keys()].filter((key) => (key === 'label' ? lacksLabel : own(option, key) === undefined));
  for (const key of Object.keys(option)) {
    if (OPTION.has(key)) continue;
    const meant = lacksLabel && OTHER_LABELS.includes(key) ? 'label' : likelyMeant(key, missing);
    if (meant) reportUnknown(key, meant, at, report);
  }
  // An object without a `value` is itself the value.
  if (!lacksLabel || !isRecord(value) || Object.hasOwn(value, 'value')) return;
  const slip = Object.keys(value).find((key) => likelyMeant(key, ['value']));
  if (slip) reportUnknown(slip, 'value', at, report);
  else if ('label' in value) report('warning', at, 'this option has no "value", so all of it is the answer.');
}

function checkWord(word: unknown, check: MemberCheck, name: string, at: string, report: Report): void {
  if (!check.test(word)) report('error', at, `"${name}" takes ${check.expected}, and not "${shortened(word)}".`);
}

/** Checks the form's `look`. */
export const checkLook = (look: unknown, report: Report): void => checkPart(look, LOOK, '/look', report);

/** Checks the parts that a field of any type may have. */
export function checkCommonParts({ column, notes, hideOn, tooltipSide }: CheckedField, report: Report): void {
  checkPart(column, COLUMN, '/column', report);
  notes?.forEach((note, index) => {
    if (isRecord(note)) checkPart(note, NOTE, `/notes/${index}`, report, ['text']);
    else report('error', `/notes/${index}`, 'a note must be an object with a "text".');
  });
  hideOn?.forEach((word, index) => checkWord(word, BREAKPOINT, 'hideOn', `/hideOn/${index}`, report));
  if (tooltipSide) checkWord(tooltipSide, SIDE, 'tooltipSide', '/tooltipSide', report);
}

/** Checks the parts that built-in types have. */
export function checkOwnParts(field: CheckedField, { kind }: FieldType, report: Report): void {
  const { source, search, options, optionKeys, branches, lock, format, origin } = field;
  checkPart(source, SOURCE, '/source', report);
  checkPart(own(source, 'reply'), REPLY, '/source/reply', report, ['records', 'value']);
  checkPart(search, SEARCH, '/search', report);
  checkPart(optionKeys, OPTION_KEYS, '/optionKeys', report);
  // The options of another format are data of any shape, which its reader has put in order.
  if (origin === undefined) options?.forEach((option, index) => checkOption(option, `/options/${index}`, report));
  const fallback = own(source, 'fallback');
  if (isList(fallback)) {
    fallback.forEach((option, index) => checkOption(toOption(option), `/source/fallback/${index}`, report));
  }
  branches?.forEach((branch, index) => checkPart(branch, BRANCH, `/branches/${index}`, report));
  lock?.forEach((word, index) => checkWord(word, ROW_OPERATION, 'lock', `/lock/${index}`, report));
  if (format && kind === 'text') checkWord(format, TEXT_FORMAT, 'format', '/format', report);
}
