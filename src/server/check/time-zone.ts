/**
 * Lets each request have a time zone of its own.
 * The model reads one shared zone, so that a page pays nothing for this. It is replaced only for work that does not
 * wait, and put back at once, so requests that overlap never see each other's.
 */
import { asText, getOrAdd } from '../../definition/data.js';
import type { Feature } from '../../model/feature.js';
import type { FormModel } from '../../model/form-model.js';
import { zone } from '../../model/rules/time.js';

type OffsetAt = typeof zone.offsetAt;

/** How many zones are kept ready. A client may choose the zone, so there is a bound. */
const MOST_ZONES = 1000;

/** Offsets had seconds before there were standard times. */
const OFFSET = /GMT([+\-−])(\d\d):(\d\d)(?::(\d\d))?/;

const zonesByName = new Map<string, OffsetAt>();
const zonesByModel = new WeakMap<FormModel, OffsetAt>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    const example = 'such as "Europe/Oslo"';
    throw new TypeError(`timeZone must be the IANA name of a time zone, ${example}, not "${asText(timeZone)}".`);
  }
}

function offsetsOf(format: Intl.DateTimeFormat): OffsetAt {
  return (instant) => {
    if (Number.isNaN(new Date(instant).getTime())) return NaN;
    const [, sign = '+', hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(format.format(instant)) ?? [];
    const offset = Number(hours) * 60 + Number(minutes) + Number(seconds) / 60;
    return sign === '+' ? offset : -offset;
  };
}

/** The zone that has this IANA name. Throws a `TypeError` where there is none. */
export function zoneNamed(name: string): OffsetAt {
  if (zonesByName.size > MOST_ZONES) zonesByName.clear();
  return getOrAdd(zonesByName, name, () => offsetsOf(offsetFormat(name)));
}

/** Gives a model its zone, before it has any fields. */
export function setZone(model: FormModel, name: string): void {
  zonesByModel.set(model, zoneNamed(name));
}

/** Runs `work` in a model's zone, up to its first `await`. */
export function inZoneOf<Result>(model: FormModel, work: () => Result): Result {
  const outer = zone.offsetAt;
  zone.offsetAt = zonesByModel.get(model) ?? outer;
  try {
    return work();
  } finally {
    zone.offsetAt = outer;
  }
}

/**
 * A field works its expressions, its rules and its stored spelling out when it is first asked, which may be after any
 * wait. This ties them to its model's zone. It must be the last feature, as others set the codec.
 */
export const zoneFeature: Feature = {
  attach(field) {
    const { form, codec } = field;
    if (!zonesByModel.has(form)) return;
    const tied =
      <Args extends unknown[], Result>(work: (...args: Args) => Result) =>
      (...args: Args): Result =>
        inZoneOf(form, () => work(...args));
    field.evaluate = tied(field.evaluate.bind(field));
    field.findIssues = tied(field.findIssues.bind(field));
    if (codec) field.codec = { ...codec, read: tied(codec.read.bind(codec)), write: tied(codec.write.bind(codec)) };
  },
};
