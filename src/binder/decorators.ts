import type { MetadataBinder } from './binder.js';
import type { Class } from './binding-error.js';
import type { Component } from './component.js';
import type { InputOptionsOf, InputType, InputValue, OutputOptionsOf, OutputType, OutputValue } from './field-types.js';
import type { PickerName } from './inputs.js';
import { marking, type AnyDecorator, type Mark } from './marks.js';
import type { Properties } from './metadata.js';
import type { FormReference } from './values.js';

interface Public {
  static: false;
  private: false;
}

/** Fits a property that can hold every value of the input. */
export type InputDecorator<Value> = (
  target: undefined,
  context: Public & { kind: 'field'; access: { set: (object: never, value: Value) => void } },
) => void;
/** Fits a property whose every value the output can show. */
export type OutputDecorator<Value> = (
  target: unknown,
  context: Public & { kind: 'field' | 'getter'; access: { get: (object: never) => Value | null | undefined } },
) => void;
export type MemberDecorator = (target: unknown, context: Public & { kind: 'field' | 'getter' }) => void;
export type ClassDecorator<Type = Class> = (target: Type, context: { kind: 'class' }) => void;
/** For a property or a class. */
export type Decorator = (target: unknown, context: { kind: 'class' } | (Public & { kind: 'field' | 'getter' })) => void;

/** Refuses the members that `Allowed` lacks, which a type parameter would otherwise take. */
export type Only<Given, Allowed> = Given & Record<Exclude<keyof Given, keyof Allowed>, never>;

/** Makes the property an input. The compiler checks that it can hold what `type` gives. */
export function input<const Type extends Exclude<InputType, PickerName>>(
  type: Type,
): InputDecorator<InputValue<Type, object>>;
export function input<const Type extends InputType, const Options extends InputOptionsOf<Type>>(
  type: Type,
  options: Only<Options, InputOptionsOf<Type>>,
): InputDecorator<InputValue<Type, Options>>;
export function input(type: unknown, options: object = {}): AnyDecorator {
  return marking({ kind: 'field', category: 'input', type, options: { ...options } });
}

/** Makes the property an output. `[Row]` is a table. The compiler checks that `type` can show what the property holds. */
export function output<const Type extends Exclude<OutputType, 'paginated-data' | 'object-list'>>(
  type: Type,
): OutputDecorator<OutputValue<Type, object>>;
export function output<const Type extends OutputType, const Options extends OutputOptionsOf<Type>>(
  type: Type,
  options: Only<Options, OutputOptionsOf<Type>>,
): OutputDecorator<OutputValue<Type, Options>>;
export function output(type: unknown, options: object = {}): AnyDecorator {
  return marking({ kind: 'field', category: 'output', type, options: { ...options } });
}

/** The property is no field. A response still sends it. */
export const notField = (): MemberDecorator => marking({ kind: 'notField' });

const typed = (name: string, value: unknown, what: string, fits: boolean): Decorator =>
  marking({ kind: 'property', name, value, expected: [what, fits] });

export const stringProperty = (name: string, value: string): Decorator =>
  typed(name, value, 'a string', typeof value === 'string');
export const intProperty = (name: string, value: number): Decorator =>
  typed(name, value, 'an integer', Number.isInteger(value));
export const booleanProperty = (name: string, value: boolean): Decorator =>
  typed(name, value, 'a boolean', typeof value === 'boolean');

/** `value` is any JSON, or a function that returns it when the metadata is built. With `array`, repeats are collected. */
export const customProperty = (
  name: string,
  value: ((binder: MetadataBinder) => unknown) | string | number | boolean | object | null,
  { array = false }: { array?: boolean } = {},
): Decorator => marking({ kind: 'property', name, value, array });

export type EventHandlerOptions = Omit<Extract<Mark, { kind: 'handler' }>, 'kind'>;

/** `on` keeps it to inputs, outputs or forms. */
export const eventHandler = (options: EventHandlerOptions): Decorator => marking({ ...options, kind: 'handler' });

const onInput = (id: string, runAt: string, customProperties?: Properties): MemberDecorator =>
  eventHandler({ id, runAt, on: 'input', customProperties });

/** After each response, the input takes the value of this member of it. */
export const bindToOutput = (outputFieldId: string): MemberDecorator =>
  onInput('bind-to-output', 'form:responseHandled', { outputFieldId });

/** The input is shown while that other input has a value. */
export const dependOn = (field: string): MemberDecorator => onInput('depend-on', 'input:changed', { field });

export const submitOnChange = (): MemberDecorator => onInput('submit-form', 'input:change');

export const reloadAfterAction = (form: FormReference): ClassDecorator =>
  eventHandler({
    id: 'reload-form-after-action',
    runAt: 'action-list:run',
    on: 'form',
    customProperties: { formId: form },
  });

/** Makes the class a type for inputs. A class that extends it is a derived component. */
export const inputComponent = <Value extends object>(component: Component<Value>): ClassDecorator<Class<Value>> =>
  marking({ kind: 'component', category: 'input', component });

export const outputComponent = <Value extends object>(component: Component<Value>): ClassDecorator<Class<Value>> =>
  marking({ kind: 'component', category: 'output', component });

/** Configures a field's component. On a derived component it is a preset, which a field's own overrides member by member. */
export const configure = (entry: object): Decorator => marking({ kind: 'configuration', entry });
