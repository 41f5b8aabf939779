import type { MetadataBinder } from './binder.js';
import { failAt, isClass, type Class } from './binding-error.js';
import type { BoundField, Shape } from './component.js';
import type { ClassDecorator, Only } from './decorators.js';
import { classMarks, marking, marksOfKind, type Mark } from './marks.js';
import type { FormMetadata, Properties } from './metadata.js';
import { handlersOf, orNull, propertiesOf } from './properties.js';
import type { Outcome } from './replies.js';

export interface FormOptions {
  /** The class's name unless told. */
  id?: string;
  label?: string;
  /** The class whose properties are the inputs. */
  request?: Class;
  /** The class whose properties are the outputs. */
  response?: Class;
  postOnLoad?: boolean;
  postOnLoadValidation?: boolean;
  closeOnPostIfModal?: boolean;
  customProperties?: Properties;
}

/** The call that a form is answering. */
export interface FormContext {
  /** For its headers and its signal. Its body has been read. */
  request: Request;
}

type Eventually<Value> = Value | Promise<Value>;
type InstanceAt<Options, Key extends string> = Options extends Record<Key, Class<infer Instance>> ? Instance : object;

type MayBe<Options, Key extends keyof FormOptions, Value> = Key extends keyof Options
  ? Value extends Options[Key]
    ? true
    : false
  : false;

/** The compiler's side of `skipsRequired`. */
type MaySkipRequired<Options> =
  MayBe<Options, 'postOnLoad', true> | MayBe<Options, 'postOnLoadValidation', false> extends true
  ? true
  : false;

type Handled<Options, Inputs = InstanceAt<Options, 'request'>, Outputs = InstanceAt<Options, 'response'>> = {
  handle: (
    inputs: MaySkipRequired<Options> extends true ? Partial<Inputs> : Inputs,
    context: FormContext,
  ) => Eventually<Outcome<Outputs> | (object extends Outputs ? void : never)>;
  load?: (inputs: Partial<Inputs>, context: FormContext) => Eventually<Outcome<Partial<Inputs> & Partial<Outputs>>>;
};

/** Makes the class a form. It answers with `handle`; with `load` as well, it is an edit form. */
export const form = <const Options extends FormOptions = object>(
  options?: Only<Options, FormOptions>,
): ClassDecorator<Class<Handled<Options>>> => marking({ kind: 'form', options: options ?? {} });

export function formOptionsOf(type: Class): FormOptions {
  const [first, second] = isClass(type) ? marksOfKind(classMarks(type), 'form') : [];
  if (second) failAt(type)('form', 'it is decorated with form() twice.');
  return first?.options ?? failAt(isClass(type) ? type : String(type))('form', 'it is not decorated with form().');
}

export interface BoundForm {
  type: Class;
  metadata: FormMetadata;
  requestType?: Class;
  request: Shape;
  response: Shape;
  isEditForm: boolean;
  /** The inputs that take their value from a response, by the member that holds it. */
  bound: Map<string, BoundField>;
}

/** A server can't tell the post on load from any other, so where that one skips the required check, all do. */
export const skipsRequired = ({ postOnLoad, postOnLoadValidation }: FormMetadata): boolean =>
  postOnLoad && !postOnLoadValidation;

export const OPERATION = { input: 'Operation', output: 'NextOperation', save: 'Post' } as const;

const NOTHING: Shape = { fields: [], others: [] };
const NEVER_LOADED = /^(password|paginator|file-uploader)$/;

const boundTo = (outputFieldId: string): Mark => ({
  kind: 'handler',
  id: 'bind-to-output',
  runAt: 'form:responseHandled',
  customProperties: { outputFieldId },
});

const boundMember = ({ metadata }: BoundField): string | undefined =>
  metadata.eventHandlers.find(({ id }) => id === 'bind-to-output')?.customProperties?.outputFieldId as
    string | undefined;

/** Binds each input to the member of its own name, and adds the input that tells a load from a save. */
function editInputs(type: Class, { fields, others }: Shape, binder: MetadataBinder): Shape {
  const taken = fields.find(({ id }) => id.toLowerCase() === OPERATION.input.toLowerCase());
  if (taken) failAt(type, taken.id)('form', 'an edit form adds an input of this name itself.');
  const loaded = fields.map((field): BoundField => {
    if (boundMember(field) !== undefined || NEVER_LOADED.test(field.binding.name)) return field;
    const eventHandlers = [
      ...field.metadata.eventHandlers,
      ...handlersOf([boundTo(field.id)], 'input', binder, failAt(type, field.id)),
    ];
    return { ...field, metadata: { ...field.metadata, eventHandlers } };
  });
  const operation = binder.inputs.bindField(
    type,
    OPERATION.input,
    'dropdown',
    { hidden: true, source: ['Get', OPERATION.save] },
    [boundTo(OPERATION.output)],
  );
  return { fields: [...loaded, operation], others };
}

export function bindForm(binder: MetadataBinder, type: Class, options: FormOptions): BoundForm {
  const fail = failAt(type);
  for (const side of ['request', 'response'] as const) {
    if (side in options && !isClass(options[side]))
      fail('form', `its "${side}" is not a class. One that is imported in a circle may not be defined yet.`);
  }
  const isEditForm = typeof type.prototype.load === 'function';
  const declared = options.request ? binder.inputs.shapeOf(options.request) : NOTHING;
  const request = isEditForm ? editInputs(type, declared, binder) : declared;
  const response = options.response ? binder.outputs.shapeOf(options.response) : NOTHING;
  for (const {
    id,
    binding: { paginator },
  } of response.fields) {
    if (paginator && !request.fields.some((field) => field.id === paginator && field.binding.name === 'paginator')) {
      failAt(options.response!, id)('configuration', `${type.name} has no paginator input named "${paginator}".`);
    }
  }

  const marks = classMarks(type);
  const metadata: FormMetadata = {
    id: binder.getFormId(type),
    label: options.label ?? null,
    inputFields: request.fields.map((field) => field.metadata),
    outputFields: response.fields.map((field) => field.metadata),
    postOnLoad: isEditForm || (options.postOnLoad ?? false),
    postOnLoadValidation: !isEditForm && (options.postOnLoadValidation ?? true),
    closeOnPostIfModal: options.closeOnPostIfModal ?? true,
    eventHandlers: handlersOf(marks, 'form', binder, fail),
    customProperties: orNull({ ...options.customProperties, ...propertiesOf(marks, binder, fail) }, binder),
  };
  const bound = new Map<string, BoundField>();
  for (const field of request.fields) {
    const member = boundMember(field);
    if (member != null) bound.set(member, field);
  }
  return { type, metadata, requestType: options.request, request, response, isEditForm, bound };
}
