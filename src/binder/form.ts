/** The `form` decorator, with the types by which the compiler checks a form's methods against its options. */
import type { Class } from './binding-error.js';
import type { ClassDecorator, Only } from './decorators.js';
import { marking } from './marks.js';
import type { Outcome } from './replies.js';
import type { FormDecoratorOptions } from './types.js';

/** The call that a form is answering. */
export interface FormContext {
  /** For its headers and its signal. Its body has been read. */
  request: Request;
}

type Eventually<Value> = Value | Promise<Value>;

/** An instance of the class that an option names. */
type InstanceAt<Options, Key extends string> = Options extends Record<Key, Class<infer Instance>> ? Instance : object;

/** Whether an option is given, and its type allows this value. */
type MayBe<Options, Key extends keyof FormDecoratorOptions, Value> = Key extends keyof Options
  ? Value extends Options[Key]
    ? true
    : false
  : false;

/** What `skipsRequired` says of a form, as far as the compiler can tell. */
type MaySkipRequired<Options> =
  MayBe<Options, 'postOnLoad', true> | MayBe<Options, 'postOnLoadValidation', false> extends true
  ? true
  : false;

/** The methods of a form with these options. */
type FormMethods<Options, Inputs = InstanceAt<Options, 'request'>, Outputs = InstanceAt<Options, 'response'>> = {
  handle: (
    inputs: MaySkipRequired<Options> extends true ? Partial<Inputs> : Inputs,
    context: FormContext,
  ) => Eventually<Outcome<Outputs> | (object extends Outputs ? void : never)>;
  load?: (inputs: Partial<Inputs>, context: FormContext) => Eventually<Outcome<Partial<Inputs> & Partial<Outputs>>>;
};

/** Makes the class a form. It answers with `handle`; with `load` as well, it is an edit form. */
export const form = <const Options extends FormDecoratorOptions = object>(
  options?: Only<Options, FormDecoratorOptions>,
): ClassDecorator<Class<FormMethods<Options>>> => marking({ kind: 'form', options: options ?? {} });
