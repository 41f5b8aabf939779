/** Keeps the marks that decorators leave on classes and their members, and looks them up again. */
import { failAt, isClass, type Class } from './binding-error.js';
import type { Mark } from './types.js';

/** The marks of one kind, in their order. */
export const marksOfKind = <Kind extends Mark['kind']>(
  marks: readonly Mark[],
  kind: Kind,
): Extract<Mark, { kind: Kind }>[] => marks.filter((mark): mark is Extract<Mark, { kind: Kind }> => mark.kind === kind);

// A member's decorator reaches its class through `context.metadata` alone, which tsc leaves undefined where this
// symbol is missing, as in Node 20. The registered symbol is the one that esbuild and Babel fall back on.
const symbols = Symbol as { metadata?: symbol };
symbols.metadata ??= Symbol.for('Symbol.metadata');
const METADATA = symbols.metadata;

/** By the member's name. Those on the class itself are under `undefined`. */
type MarksByMember = Map<string | undefined, Mark[]>;

/** By a class's metadata object or, for what `decorate` applies, by the class. */
const written = new WeakMap<object, MarksByMember>();

/** As much of a standard decorator's context as is needed here. */
interface MarkingContext {
  kind: string;
  name?: string | symbol;
  static?: boolean;
  private?: boolean;
  metadata?: object;
}

/** A decorator before its type is narrowed to the places where it fits. */
export type AnyDecorator = (target: unknown, context: MarkingContext) => void;

/** The decorator that leaves this mark. It throws a `TypeError` on a member that can't be a field. */
export function marking(mark: Mark): AnyDecorator {
  return (_target, context) => {
    if (!context?.metadata) {
      throw new TypeError(
        'The binder takes standard decorators. Use TypeScript 5.2 or later, with "experimentalDecorators" off.',
      );
    }
    const member = context.kind === 'class' ? undefined : String(context.name);
    if (context.static || context.private || typeof context.name === 'symbol' || context.kind === 'method') {
      throw new TypeError(`"${member}" can’t be decorated: only public properties of an instance are fields.`);
    }
    const members: MarksByMember = written.get(context.metadata) ?? new Map();
    written.set(context.metadata, members);
    // Decorators are applied from the last to the first.
    members.set(member, [mark, ...(members.get(member) ?? [])]);
  };
}

/** The marks on a class and its members, without those that it inherits. */
function ownMarks(type: Class): MarksByMember {
  const found: MarksByMember = new Map();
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

/** The marks on the class itself, which a subclass does not inherit. */
export const classMarks = (type: Class): Mark[] => ownMarks(type).get(undefined) ?? [];

/** Whether a value is a class with the `form` decorator. */
export const isForm = (value: unknown): value is Class =>
  isClass(value) && classMarks(value).some(({ kind }) => kind === 'form');

/** The marks on each member of a class. A subclass that decorates a member again replaces what it inherits. */
export function memberMarks(type: Class): Map<string, Mark[]> {
  const found = new Map<string, Mark[]>();
  for (const ancestor of lineageOf(type).reverse()) {
    for (const [member, marks] of ownMarks(ancestor)) {
      if (member !== undefined) found.set(member, marks);
    }
  }
  return found;
}

type Applicable = (target: never, context: never) => void;

/** Applies decorators to a member, or else to the class, in the order in which the language would. */
function applyDecorators(type: Class, decorators: unknown[], member?: string): void {
  const kind = member === undefined ? 'class' : 'field';
  for (const decorator of [...decorators].reverse()) {
    if (typeof decorator !== 'function') {
      failAt(type, member)('decorator', `expected a decorator, such as input('text'), not ${String(decorator)}.`);
    }
    (decorator as AnyDecorator)(type, { kind, name: member ?? type.name, metadata: type });
  }
}

/**
 * Applies decorators by a call, for code that has no `@`.
 * A function decorates the class, and an object decorates the members that it names.
 */
export function decorate<Type extends Class>(
  type: Type,
  ...parts: (Applicable | Record<string, Applicable | Applicable[]>)[]
): Type {
  if (!isClass(type)) throw new TypeError('The first argument of decorate() must be a class.');
  const ofClass = parts.filter((part) => typeof part !== 'object');
  applyDecorators(type, ofClass);
  for (const ofMembers of parts.filter((part) => typeof part === 'object')) {
    for (const [member, decorators] of Object.entries(ofMembers)) applyDecorators(type, [decorators].flat(), member);
  }
  return type;
}
