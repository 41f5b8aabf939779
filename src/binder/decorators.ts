/** The decorators for fields and components. Each only leaves a mark, which a binder reads later. */
import type { MetadataBinder } from './binder.js';
import type { Class } from './binding-error.js';
import type {
  InputOptionsOf,
  InputFieldType,
  InputValue,
  OutputOptionsOf,
  OutputFieldType,
  OutputValue,
} from './field-types.js';
import type { PickerName } from './inputs.js';
import { marking, type AnyDecorator } from './marks.js';
import type { PropertyBag } from './metadata.js';
import type { Component, EventHandlerOptions } from './types.js';
import type { FormReference } from './values.js';

/** Only a public member of an instance can be decorated. */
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
/** Fits any property or getter. */
export type MemberDecorator = (target: unknown, context: Public & { kind: 'field' | 'getter' }) => void;
/** Fits a class of this type. */
export type ClassDecorator<Type = Class> = (target: Type, context: { kind: 'class' }) => void;
/** Fits a property, a getter or a class. */
export type Decorator = (target: unknown, context: { kind: 'class' } | (Public & { kind: 'field' | 'getter' })) => void;

/** The `Given` options, if `Allowed` has all their members. A type parameter alone would accept a misspelled one. */
export type Only<Given, Allowed> = Given & Record<Exclude<keyof Given, keyof Allowed>, never>;

/** Makes the property an input. The compiler checks that it can hold what `type` gives. */
export function input<const Type extends Exclude<InputFieldType, PickerName>>(
  type: Type,
): InputDecorator<InputValue<Type, object>>;
export function input<const Type extends InputFieldType, const Options extends InputOptionsOf<Type>>(
  type: Type,
  options: Only<Options, InputOptionsOf<Type>>,
): InputDecorator<InputValue<Type, Options>>;
export function input(type: unknown, options: object = {}): AnyDecorator {
  return marking({ kind: 'field', category: 'input', type, options: { ...options } });
}

/**
 * Makes the property an output. `[Row]` is a table.
 * The compiler checks that `type` can show what the property holds.
 */
export function output<const Type extends Exclude<OutputFieldType, 'paginated-data' | 'object-list'>>(
  type: Type,
): OutputDecorator<OutputValue<Type, object>>;
export function output<const Type extends OutputFieldType, const Options extends OutputOptionsOf<Type>>(
  type: Type,
  options: Only<Options, OutputOptionsOf<Type>>,
): OutputDecorator<OutputValue<Type, Options>>;
export function output(type: unknown, options: object = {}): AnyDecorator {
  return marking({ kind: 'field', category: 'output', type, options: { ...options } });
}

/** The property is no field. A response still sends it. */
export const notField = (): MemberDecorator => marking({ kind: 'notField' });

const typed = (name: string, value: unknown, what: string, fits: boolean): Decorator =>
  marking({ kind: 'property', name, value, expected: { what, fits } });

/** A custom property whose value must be a string. */
export const stringProperty = (name: string, value: string): Decorator =>
  typed(name, value, 'a string', typeof value === 'string');
/** A custom property whose value must be a whole number. */
export const intProperty = (name: string, value: number): Decorator =>
  typed(name, value, 'an integer', Number.isInteger(value));
/** A custom property whose value must be true or false. */
export const booleanProperty = (name: string, value: boolean): Decorator =>
  typed(name, value, 'a boolean', typeof value === 'boolean');

/**
 * A custom property. `value` is any JSON, or a function that returns it when the metadata is built.
 * With `array`, the values of several decorators with this name are collected.
 */
export const customProperty = (
  name: string,
  value: ((binder: MetadataBinder) => unknown) | string | number | boolean | object | null,
  { array = false }: { array?: boolean } = {},
): Decorator => marking({ kind: 'property', name, value, array });

/** Has the client run one of its handlers at an event. `on` restricts it to inputs, outputs or forms. */
export const eventHandler = (options: EventHandlerOptions): Decorator => marking({ ...options, kind: 'handler' });

const onInput = (id: string, runAt: string, customProperties?: PropertyBag): MemberDecorator =>
  eventHandler({ id, runAt, on: 'input', customProperties });

/** After each response, the input takes the value of this member of it. */
export const bindToOutput = (outputFieldId: string): MemberDecorator =>
  onInput('bind-to-output', 'form:responseHandled', { outputFieldId });

/** The input is shown while that other input has a value. */
export const dependOn = (field: string): MemberDecorator => onInput('depend-on', 'input:changed', { field });

/** The form is posted whenever this input changes. */
export const submitOnChange = (): MemberDecorator => onInput('submit-form', 'input:change');

/** The decorated form is posted again after an action has run this other form. */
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

/** Makes the class a type for outputs. A class that extends it is a derived component. */
export const outputComponent = <Value extends object>(component: Component<Value>): ClassDecorator<Class<Value>> =>
  marking({ kind: 'component', category: 'output', component });

/**
 * Configures a field's component.
 * On a derived component it is a preset, which a field's own configuration overrides member by member.
 */
export const configure = (entry: object): Decorator => marking({ kind: 'configuration', entry });
