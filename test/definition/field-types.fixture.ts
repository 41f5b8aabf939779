// Compiled by types.test.js, and never run. A line after `@ts-expect-error` must be refused.
import type { Definition, Field } from '../../src/definition/types.js';
import type { BuiltInField } from '../../src/field-types/built-in.js';

export function narrowsByType(field: BuiltInField): unknown {
  // @ts-expect-error: only some types have a mask.
  if (field.mask) return undefined;
  if (field.type === 'text') return field.mask satisfies string | undefined;
  if (field.type === 'file') return field.maxSize satisfies number | undefined;
  // @ts-expect-error: a rating takes no files.
  if (field.type === 'rating') return field.accept;
  return field.label satisfies string | undefined;
}

export const builtIn: BuiltInField[] = [
  { type: 'textarea', name: 'bio', rows: 3 },
  // @ts-expect-error: `rows` is a member of other types.
  { type: 'checkbox', name: 'agrees', rows: 3 },
  // @ts-expect-error: `rows` is a number.
  { type: 'textarea', name: 'bio', rows: '3' },
  // @ts-expect-error: no such type is built in.
  { type: 'hologram', name: 'ghost' },
];

// `Field` is one flat interface: a program can extend it, and give any type any member.
interface HostField extends Field {
  glow: number;
}
const hologram: HostField = { type: 'hologram', name: 'ghost', glow: 1, rows: 3, accept: '.pdf', min: 1 };
export const definition: Definition = { fields: [hologram, { type: 'group', fields: [{ name: 'inner' }] }] };
// @ts-expect-error: a misspelt member is refused.
export const misspelt: Field = { name: 'x', requierd: true };
