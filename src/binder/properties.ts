import { asText } from '../definition/data.js';
import type { MetadataBinder } from './binder.js';
import type { Fail } from './binding-error.js';
import { marksOfKind, type Mark } from './marks.js';
import type { Category, EventHandlerMetadata, Properties } from './metadata.js';
import { toData } from './wire.js';

/** The custom properties that decorators give. */
export function propertiesOf(marks: readonly Mark[], binder: MetadataBinder, fail: Fail): Properties {
  const found = new Map<string, { value: unknown; array?: boolean }>();
  for (const { name, value: given, array, expected } of marksOfKind(marks, 'property')) {
    if (expected && !expected[1])
      fail('custom-property', `the custom property "${name}" must be ${expected[0]}, not ${asText(given) || 'empty'}.`);
    const value: unknown = typeof given === 'function' ? given(binder) : given;
    const earlier = found.get(name);
    if (earlier && !(array && earlier.array))
      fail(
        'custom-property',
        `the custom property "${name}" is given twice. Declare it with {array: true} to collect its values.`,
      );
    found.set(name, { value: array ? [...((earlier?.value as unknown[]) ?? []), value] : value, array });
  }
  return Object.fromEntries([...found].map(([name, { value }]) => [name, value]));
}

/** Plain JSON in which a form's class has become its id, or null where there is nothing. */
export function orNull(properties: Properties | null | undefined, binder: MetadataBinder): Properties | null {
  const data = toData(properties ?? {}, binder) as Properties;
  return Object.keys(data).length ? data : null;
}

const NAMES = { input: 'an input', output: 'an output', form: 'a form' };

/** `also` is the other category of a property that is both an input and an output. */
export function handlersOf(
  marks: readonly Mark[],
  place: Category | 'form',
  binder: MetadataBinder,
  fail: Fail,
  also?: Category,
): EventHandlerMetadata[] {
  return marksOfKind(marks, 'handler')
    .filter(({ on }) => !on || on !== also)
    .map(({ id, runAt, on = place, customProperties }) => {
      if (on !== place)
        fail('event-handler', `the event handler "${id}" belongs on ${NAMES[on]}, and this is ${NAMES[place]}.`);
      return { id, runAt, customProperties: orNull(customProperties, binder) };
    });
}
