/** The feature for `valueFormat: 'delta'`: rich text that is stored as the JSON text of a Quill Delta. */
import { isList, own } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import { fromHtml } from './delta/from-html.js';
import { toHtml } from './delta/to-html.js';

const delta: Codec = {
  read(stored) {
    try {
      const parsed: unknown = typeof stored === 'string' ? JSON.parse(stored) : stored;
      const ops = own(parsed, 'ops') ?? parsed;
      return isList(ops) ? toHtml(ops) || undefined : stored;
    } catch {
      // Text that is no Delta is taken for HTML.
      return stored;
    }
  },
  write: (value) => (typeof value === 'string' ? JSON.stringify({ ops: fromHtml(value) }) : value),
};

/** Lets the control and the rules see such text as HTML. */
export const feature: Feature = {
  attach(field) {
    if (field.spec.type === 'richtext' && field.spec.valueFormat === 'delta') field.codec = delta;
  },
};
