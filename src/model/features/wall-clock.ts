/** Finds the instant for a time on the wall clock, which skips some hours and repeats others. */
import { MINUTE_MS, pad, zone } from '../rules/time.js';

const DAY_MS = 86_400_000;

/** The instant at which clocks that are `offset` minutes ahead of UTC show `2031-04-09T14:05:00`. */
export const instantOf = (datetime: string, offset: number): number => Date.parse(`${datetime}Z`) - offset * MINUTE_MS;

/** The offsets at which clocks show this time, earliest first: none in a skipped hour, and two in a repeated one. */
export function offsetsAt(datetime: string): number[] {
  const wall = instantOf(datetime, 0);
  const nearby = new Set([zone.offsetAt(wall - DAY_MS), zone.offsetAt(wall + DAY_MS)]);
  return [...nearby].filter((offset) => zone.offsetAt(instantOf(datetime, offset)) === offset);
}

/** One offset for any time: the `preferred` one if it fits. A skipped time is taken as if the clocks had not moved. */
export function offsetAt(datetime: string, preferred?: number): number {
  const offsets = offsetsAt(datetime);
  return offsets.find((offset) => offset === preferred) ?? offsets[0] ?? zone.offsetAt(instantOf(datetime, 0) - DAY_MS);
}

/** 120 as `+02:00`. */
export function offsetText(offset: number): string {
  const minutes = Math.abs(Math.round(offset));
  return `${offset < 0 ? '-' : '+'}${pad(Math.trunc(minutes / 60))}:${pad(minutes % 60)}`;
}
