import type { Services } from '../../controls/services.js';
import type { FieldState } from '../../model/field-state.js';
import { drawFields } from '../fields.js';

/** The same array each time, as a new one would have the field placed again. */
const runs = new WeakMap<FieldState, FieldState[]>();

/** One field across the whole width: a page, or what a row holds. */
export function drawAlone(services: Services, field: FieldState): unknown {
  if (!runs.has(field)) runs.set(field, [field]);
  return drawFields(services, runs.get(field)!, 1);
}
