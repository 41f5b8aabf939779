/** How a server draws a range. */
import { ENDS, endType } from '../../model/features/answers/range.js';
import { joinName } from '../../view/page/names.js';
import { boxText, endOf } from '../../view/page/texts.js';
import type { Serve, ServedInputs } from '../../view/templates/served-input.js';
import { timeAttributes } from '../date-time/served.js';
import { drawRange, endAttributes } from './template.js';

/** Two boxes, which post as `name[from]` and `name[to]`. */
export const serveRange: Serve = ({ field, locale, id, name, hasFocus }) => {
  const { spec } = field;
  const type = endType(spec);
  // An end that can't be read, such as one with a short year, is not in the value.
  const typedEnds = field.typed?.issue ? (JSON.parse(field.typed.text) as ({ text: string } | null)[]) : [];
  const innerAttributes = ENDS.map((end, index) => ({
    name: name && joinName(name, end),
    autofocus: hasFocus && index === 0,
    ...endAttributes(field),
    ...(type === 'number' ? { type: 'text' } : timeAttributes(type, spec, endOf(field, end))),
    value: typedEnds[index]?.text ?? boxText(endOf(field, end), type, spec, locale.lang),
  }));
  return { template: drawRange(field, locale, id), innerAttributes, isGroup: true };
};

export default { range: serveRange } satisfies ServedInputs;
