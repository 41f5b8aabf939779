/** Makes lists of options once for all the rows of a list, which would else cost the rows times the options. */
import { toOption } from '../../definition/check.js';
import { getOrAdd, isList } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import type { FieldState } from '../field-state.js';
import type { FormModel } from '../form-model.js';
import { sourceOf, toOptions } from './option-source.js';

type Options = readonly Option[];

const NO_OPTIONS: Options = [];

/** Results by the two objects that they were made from. */
type ByPair<First extends object, Second extends object> = WeakMap<First, WeakMap<Second, Options>>;

function onceFor<First extends object, Second extends object>(
  made: ByPair<First, Second>,
  [first, second]: [First, Second],
  make: () => Options,
): Options {
  const bySecond = getOrAdd(made, first, () => new WeakMap());
  return getOrAdd(bySecond, second, make);
}

const joinedLists: ByPair<Options, Options> = new WeakMap();

/** One list after another. The same two give the same list. */
export function joined(first = NO_OPTIONS, second = NO_OPTIONS): Options {
  if (!first.length) return second;
  return second.length ? onceFor(joinedLists, [first, second], () => [...first, ...second]) : first;
}

/** Kept for one revision of a form, as the items may be the host's own array, which it can change. */
const givenLists = new WeakMap<FormModel, { revision: number; made: ByPair<object, Field> }>();

/** The options for the items that a field's `optionsFrom` gives. */
export function givenOptions(items: readonly unknown[], { form, spec }: FieldState): Options {
  const revision = form.revision.peek();
  if (givenLists.get(form)?.revision !== revision) givenLists.set(form, { revision, made: new WeakMap() });
  return onceFor(givenLists.get(form)!.made, [items, spec], () => toOptions(items, spec));
}

const fallbacks = new WeakMap<Field, Options>();

/** The options of a source's `fallback`, if it has one. */
export function fallbackOf(spec: Field): Options | undefined {
  const { fallback } = sourceOf(spec);
  return isList(fallback) ? getOrAdd(fallbacks, spec, () => fallback.map(toOption)) : undefined;
}
