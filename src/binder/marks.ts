import { failAt, isClass, type Class } from './binding-error.js';
import type { Component } from './component.js';
import type { FormOptions } from './form.js';
import type { Category, Properties } from './metadata.js';

/** What one decorator says. Nothing is judged until a binder reads it. */
export type Mark =
  | { kind: 'field'; category: Category; type: unknown; options: Properties }
  | { kind: 'notField' }
  | { kind: 'form'; options: FormOptions }
  | { kind: 'component'; category: Category; component: Component }
  | { kind: 'configuration'; entry: object }
  | { kind: 'property'; name: string; value: unknown; array?: boolean; expected?: [what: string, fits: boolean] }
  | { kind: 'handler'; id: string; runAt: string; on?: Category | 'form'; customProperties?: Properties };

export const marksOfKind = <Kind extends Mark['kind']>(
  marks: readonly Mark[],
  kind: Kind,
): Extract<Mark, { kind: Kind }>[] => marks.filter((mark): mark is Extract<Mark, { kind: Kind }> => mark.kind === kind);

// A member's decorator reaches its class through `context.metadata` alone, which tsc leaves undefined where this
// symbol is missing, as in Node 20. The registered symbol is the one that esbuild and Babel fall back on.
const METADATA = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** By a class or its metadata object, then by the member's name; `undefined` is the class itself. */
const written = new WeakMap<object, Map<string | undefined, Mark[]>>();

interface Context {
  kind: string;
  name?: string | symbol;
  static?: boolean;
  private?: boolean;
  metadata?: object;
}

export type AnyDecorator = (target: unknown, context: Context) => void;

export const marking =
  (mark: Mark): AnyDecorator =>
  (_target, context) => {
    if (!context?.metadata) {
      throw new TypeError(
        'The binder takes standard decorators. Use TypeScript 5.2 or later, with "experimentalDecorators" off.',
      );
    }
    const member = context.kind === 'class' ? undefined : String(context.name);
    if (context.static || context.private || typeof context.name === 'symbol' || context.kind === 'method') {
      throw new TypeError(`"${member}" can’t be decorated: only public properties of an instance are fields.`);
    }
    const members = written.get(context.metadata) ?? written.set(context.metadata, new Map()).get(context.metadata)!;
    // Decorators are applied from the last to the first.
    members.set(member, [mark, ...(members.get(member) ?? [])]);
  };

function ownMarks(type: Class): Map<string | undefined, Mark[]> {
  const found = new Map<string | undefined, Mark[]>();
  for (const key of [Object.getOwnPropertyDescriptor(type, METADATA)?.value, type]) {
    for (const [member, marks] of written.get(key) ?? []) found.set(member, [...(found.get(member) ?? []), ...marks]);
  }
  return found;
}

/** The class, then those that it extends. */
export function lineageOf(type: Class): Class[] {
  const parent: unknown = Object.getPrototypeOf(type);
  return [type, ...(isClass(parent) ? lineageOf(parent) : [])];
}

/** Those on the class itself, which a subclass does not inherit. */
export const classMarks = (type: Class): Mark[] => ownMarks(type).get(undefined) ?? [];

export const isForm = (value: unknown): value is Class =>
  isClass(value) && classMarks(value).some(({ kind }) => kind === 'form');

/** By member. A subclass that decorates a member again replaces what it inherits. */
export const memberMarks = (type: Class): Map<string, Mark[]> =>
  new Map(
    lineageOf(type)
      .reverse()
      .flatMap((each) => [...ownMarks(each)].filter((entry): entry is [string, Mark[]] => entry[0] !== undefined)),
  );

type Applicable = (target: never, context: never) => void;

/** Applies decorators by a call, for code that has no `@`. A function decorates the class; an object, the members that it names. */
export function decorate<Type extends Class>(
  type: Type,
  ...parts: (Applicable | Record<string, Applicable | Applicable[]>)[]
): Type {
  if (!isClass(type)) throw new TypeError('The first argument of decorate() must be a class.');
  const apply = (decorators: unknown[], name?: string): void => {
    for (const decorator of decorators.reverse()) {
      if (typeof decorator !== 'function')
        failAt(type, name)('decorator', `expected a decorator, such as input('text'), not ${String(decorator)}.`);
      (decorator as AnyDecorator)(type, {
        kind: name === undefined ? 'class' : 'field',
        name: name ?? type.name,
        metadata: type,
      });
    }
  };
  apply(parts.filter((part) => typeof part !== 'object'));
  for (const part of parts)
    if (typeof part === 'object')
      for (const [name, decorators] of Object.entries(part)) apply([decorators].flat(), name);
  return type;
}
