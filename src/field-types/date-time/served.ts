/** How a server draws a date or a time. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { serveBox, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { isUnreadableTime, nativeType, needsSeconds, timeLimits } from './attributes.js';

/** The attributes of a native input that holds this value. `type` is `date`, `time` or `datetime`. */
export const timeAttributes = (type: string, spec: Field, value: unknown): Attributes => ({
  type: isUnreadableTime(type, value) ? 'text' : nativeType(type),
  step: needsSeconds(type, spec, value) && 1,
  ...timeLimits(type, spec),
});

const serveTime: Serve = (served) => {
  const { spec, value } = served.field;
  return serveBox(served, timeAttributes(spec.type, spec, value));
};

export default { date: serveTime, time: serveTime, datetime: serveTime } satisfies ServedInputs;
