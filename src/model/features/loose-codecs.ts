/** Stored spellings that are read generously, as the systems that use them have written several. */
import { isList, isRecord, own } from '../../definition/data.js';
import type { Codec } from '../codec.js';

/** Any value as JSON text. A stored value that is no text is taken as it is. */
export const json: Codec = {
  read(stored) {
    try {
      return typeof stored === 'string' ? JSON.parse(stored) : stored;
    } catch {
      return stored;
    }
  },
  write(value) {
    let holdsFile = false;
    const text = JSON.stringify(value, (_, part: unknown) => {
      holdsFile ||= part instanceof Blob;
      return part;
    });
    // A file has no JSON text, so a value with one anywhere in it stays as it is.
    return holdsFile ? value : text;
  },
};

/** An option's own value. It also reads one that is wrapped as `{"option": …}`, or as the JSON text of that. */
export const wrappedOption: Codec = {
  read: (stored) =>
    own(typeof stored === 'string' && stored.startsWith('{') ? json.read(stored) : stored, 'option') ?? stored,
  write: (value) => value,
};

function pairOf(line: string): { name: string; value: string } {
  const [name = '', value = ''] = line.split(/[:=](.*)/s);
  return { name: name.trim(), value: value.trim() };
}

/** JSON text of `[{name, value}]`. It also reads an object, and lines of `name: value` or `name=value`. */
export const pairs: Codec = {
  read(stored) {
    const parsed = json.read(stored);
    if (isRecord(parsed)) return Object.entries(parsed).map(([name, value]) => ({ name, value }));
    if (isList(parsed) || typeof stored !== 'string') return parsed;
    const lines = stored.split('\n').filter((line) => line.trim());
    return lines.map(pairOf);
  },
  write: json.write,
};
