/** Collects the custom properties and the event handlers that decorators give a field or a form. */
import { asText } from '../definition/data.js';
import type { Fail } from './binding-error.js';
import { marksOfKind } from './marks.js';
import type { Category, EventHandlerMetadata, PropertyBag } from './metadata.js';
import type { Binder, Mark } from './types.js';
import { toData } from './wire.js';

/** The custom properties that marks give. One may be repeated only if each mark collects it in an array. */
export function propertiesOf(marks: readonly Mark[], binder: Binder, fail: Fail): PropertyBag {
  const found = new Map<string, { value: unknown; array?: boolean }>();
  for (const { name, value: given, array, expected } of marksOfKind(marks, 'property')) {
    const subject = `the custom property "${name}"`;
    if (expected && !expected.fits) {
      fail('custom-property', `${subject} must be ${expected.what}, not ${asText(given) || 'empty'}.`);
    }
    const value: unknown = typeof given === 'function' ? given(binder) : given;
    const earlier = found.get(name);
    if (earlier && !(array && earlier.array)) {
      fail('custom-property', `${subject} is given twice. Declare it with {array: true} to collect its values.`);
    }
    const collected = (earlier?.value ?? []) as unknown[];
    found.set(name, { value: array ? [...collected, value] : value, array });
  }
  return Object.fromEntries([...found].map(([name, { value }]) => [name, value]));
}

/** Properties as plain JSON, in which a form's class has become its id, or null where there are none. */
export function toDataOrNull(properties: PropertyBag | null | undefined, binder: Binder): PropertyBag | null {
  const data = toData(properties ?? {}, binder) as PropertyBag;
  return Object.keys(data).length ? data : null;
}

const PLACES = { input: 'an input', output: 'an output', form: 'a form' };

/**
 * The event handlers that marks give an input, an output or a form. Where a property is both an input and an output,
 * the handlers for its `otherCategory` are passed over.
 */
export function handlersOf(
  marks: readonly Mark[],
  place: Category | 'form',
  binder: Binder,
  fail: Fail,
  otherCategory?: Category,
): EventHandlerMetadata[] {
  return marksOfKind(marks, 'handler')
    .filter(({ on }) => !on || on !== otherCategory)
    .map(({ id, runAt, on = place, customProperties }) => {
      if (on !== place) {
        fail('event-handler', `the event handler "${id}" belongs on ${PLACES[on]}, and this is ${PLACES[place]}.`);
      }
      return { id, runAt, customProperties: toDataOrNull(customProperties, binder) };
    });
}
