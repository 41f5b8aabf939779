/** The formats that every page knows: the definition, and the host's own. The others are in `foreign.ts`. */
import { signal } from '@preact/signals-core';
import { isList, own } from '../definition/data.js';
import type { Definition } from '../definition/types.js';
import type { Format } from './format.js';

const definition: Format = {
  detect: (metadata) => isList(own(metadata, 'fields')),
  load: async () => ({ read: (metadata) => metadata as Definition }),
};

/** By name, in the order in which they are tried. A signal, so that forms notice a new one. */
export const formats = signal<ReadonlyMap<string, Format>>(new Map([['definition', definition]]));

/** The name of the first of these formats whose shape the metadata has. */
export function firstThatFits(known: ReadonlyMap<string, Format>, metadata: unknown): string | undefined {
  for (const [name, format] of known) {
    try {
      if (format.detect(metadata)) return name;
    } catch {
      // A host's `detect` may throw on the metadata of another format. That counts as no match.
    }
  }
  return undefined;
}

/** Adds a format, or replaces one. It is tried before all others, and forms on the page take it up at once. */
export function registerFormat(name: string, format: Format): void {
  if (typeof name !== 'string' || typeof format?.detect !== 'function' || typeof format.load !== 'function') {
    throw new TypeError('registerFormat takes a name, and an object with the functions "detect" and "load".');
  }
  const others = [...formats.peek()].filter(([other]) => other !== name);
  formats.value = new Map([[name, format], ...others]);
}
