/**
 * A form holds plain answers. These functions turn them into what a server takes, into the text of an address, and
 * back. Importing this module also registers the built-in components.
 */
import { inputTypes } from './conversions.js';
import { CHOICES } from './inputs/choices.js';
import { COMPOSITES } from './inputs/composites.js';
import { CONDITIONALS } from './inputs/conditionals.js';
import { DYNAMICS } from './inputs/dynamic.js';
import { FILES } from './inputs/files.js';
import { RANGES } from './inputs/ranges.js';
import { SCALARS } from './inputs/scalars.js';

const BUILT_IN = { ...SCALARS, ...FILES, ...CHOICES, ...RANGES, ...COMPOSITES, ...CONDITIONALS, ...DYNAMICS };
for (const [name, component] of Object.entries(BUILT_IN)) inputTypes.set(name, component);

export * from './conversions.js';
