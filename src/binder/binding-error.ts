/** The error for classes that can't be bound, and what the binder takes for a class. */

/** Any class, whatever its constructor takes. */
export type Class<Instance = object> = abstract new (...parameters: never[]) => Instance;

/** Whether a value can be a class. Arrow functions and methods can't, as they have no prototype. */
export const isClass = (value: unknown): value is Class => typeof value === 'function' && !!value.prototype;

/** What kind of mistake a `BindingError` is about. */
export type BindingCode =
  | 'decorator'
  | 'duplicate-component'
  | 'duplicate-type'
  | 'unbound-type'
  | 'field'
  | 'form'
  | 'duplicate-form'
  | 'custom-property'
  | 'event-handler'
  | 'configuration'
  | 'derived-component'
  | 'source'
  | 'dependency';

/** Classes that can't be turned into metadata. The message starts with the class and the property. */
export class BindingError extends Error {
  override name = 'BindingError';
  readonly className: string;

  constructor(
    readonly code: BindingCode,
    owner: Class | string,
    readonly property: string | undefined,
    reason: string,
    options?: ErrorOptions,
  ) {
    const className = (typeof owner === 'string' ? owner : owner?.name) || '(anonymous class)';
    const place = property === undefined ? className : `${className}.${property}`;
    super(`${place}: ${reason}`, options);
    this.className = className;
  }
}

/** Throws a `BindingError` about the class or the property at hand. */
export type Fail = (code: BindingCode, reason: string, cause?: unknown) => never;

/** Gives the function that throws errors about this class, or this property of it. */
export const failAt =
  (owner: Class | string, property?: string): Fail =>
  (code, reason, cause) => {
    throw new BindingError(code, owner, property, reason, cause === undefined ? undefined : { cause });
  };
