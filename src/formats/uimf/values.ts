/** A form holds plain answers. These functions turn them into what a server takes, into the text of an address, and back. */
import { inputTypes } from './conversions.js';
import { CHOICES } from './inputs/choices.js';
import { COMPOSITES } from './inputs/composites.js';
import { RANGES } from './inputs/ranges.js';
import { SCALARS } from './inputs/scalars.js';

for (const [component, type] of Object.entries({ ...SCALARS, ...CHOICES, ...RANGES, ...COMPOSITES }))
  inputTypes.set(component, type);

export * from './conversions.js';
