/** A day, a time of day, or both. */
import * as is from '../../definition/member-checks.js';
import { BOUNDS } from '../../definition/members.js';
import { defineFieldType } from '../../model/field-type.js';
import { timeKind } from '../shared/kinds.js';

const members = { ...BOUNDS, step: is.number, dateFormat: is.object, excludeDays: is.array, excludeDates: is.array };

export const date = defineFieldType({ name: 'date', ...timeKind, members, columnWidth: 9.5 });

export const time = defineFieldType({ name: 'time', ...timeKind, members, columnWidth: 7.5 });

export const datetime = defineFieldType({ name: 'datetime', ...timeKind, members, columnWidth: 14 });

export default [date, time, datetime];
