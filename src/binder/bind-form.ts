/** Binds a form's class: its inputs, its outputs and its own metadata. */
import { failAt, isClass, type Class } from './binding-error.js';
import { classMarks, marksOfKind } from './marks.js';
import type { FormMetadataJson } from './metadata.js';
import { handlersOf, propertiesOf, toDataOrNull } from './properties.js';
import type { Binder, BoundClass, BoundProperty, BoundForm, FormDecoratorOptions, Mark } from './types.js';

/**
 * How an edit form tells a load from a save. It has a hidden `input`, which is empty on the first post. Each response
 * sets it to `save` through the member `output`.
 */
export const OPERATION = { input: 'Operation', output: 'NextOperation', save: 'Post' } as const;

const NO_FIELDS: BoundClass = { fields: [], others: [] };

/** The components whose value an edit form does not load. */
const NEVER_LOADED = ['password', 'paginator', 'file-uploader'];

/** The options of the class's `form` decorator. Throws a `BindingError` unless it has exactly one. */
export function formOptionsOf(type: Class): FormDecoratorOptions {
  const fail = failAt(isClass(type) ? type : String(type));
  const [first, second] = isClass(type) ? marksOfKind(classMarks(type), 'form') : [];
  if (second) fail('form', 'it is decorated with form() twice.');
  return first?.options ?? fail('form', 'it is not decorated with form().');
}

/**
 * Whether required inputs may be missing. A server can't tell the post on load from any other, so where that one
 * skips the check, all do.
 */
export const skipsRequired = ({ postOnLoad, postOnLoadValidation }: FormMetadataJson): boolean =>
  postOnLoad && !postOnLoadValidation;

const boundTo = (outputFieldId: string): Mark => ({
  kind: 'handler',
  id: 'bind-to-output',
  runAt: 'form:responseHandled',
  customProperties: { outputFieldId },
});

/** The member of a response that an input takes its value from, if it does. */
function boundMember({ metadata }: BoundProperty): string | undefined {
  const handler = metadata.eventHandlers.find(({ id }) => id === 'bind-to-output');
  return handler?.customProperties?.outputFieldId as string | undefined;
}

/** Binds each input to the member of its own name, and adds the input that tells a load from a save. */
function editInputs(type: Class, { fields, others }: BoundClass, binder: Binder): BoundClass {
  const taken = fields.find(({ id }) => id.toLowerCase() === OPERATION.input.toLowerCase());
  if (taken) failAt(type, taken.id)('form', 'an edit form adds an input of this name itself.');

  const loaded = fields.map((field): BoundProperty => {
    if (boundMember(field) !== undefined || NEVER_LOADED.includes(field.binding.name)) return field;
    const added = handlersOf([boundTo(field.id)], 'input', binder, failAt(type, field.id));
    return { ...field, metadata: { ...field.metadata, eventHandlers: [...field.metadata.eventHandlers, ...added] } };
  });
  const options = { hidden: true, source: ['Get', OPERATION.save] };
  const operation = binder.inputs.bindField(type, OPERATION.input, 'dropdown', options, [boundTo(OPERATION.output)]);
  return { fields: [...loaded, operation], others };
}

const hasPaginator = ({ fields }: BoundClass, name: string): boolean =>
  fields.some(({ id, binding }) => id === name && binding.name === 'paginator');

function byBoundMember({ fields }: BoundClass): Map<string, BoundProperty> {
  const inputs = new Map<string, BoundProperty>();
  for (const field of fields) {
    const member = boundMember(field);
    if (member != null) inputs.set(member, field);
  }
  return inputs;
}

/** Binds a form with these options. Throws a `BindingError` that names the class and the property at fault. */
export function bindForm(binder: Binder, type: Class, options: FormDecoratorOptions): BoundForm {
  const fail = failAt(type);
  for (const side of ['request', 'response'] as const) {
    if (side in options && !isClass(options[side])) {
      fail('form', `its "${side}" is not a class. One that is imported in a circle may not be defined yet.`);
    }
  }

  const isEditForm = typeof type.prototype.load === 'function';
  const declared = options.request ? binder.inputs.bindClass(options.request) : NO_FIELDS;
  const request = isEditForm ? editInputs(type, declared, binder) : declared;
  const response = options.response ? binder.outputs.bindClass(options.response) : NO_FIELDS;
  for (const { id, binding } of response.fields) {
    const { paginator } = binding;
    if (paginator && !hasPaginator(request, paginator)) {
      failAt(options.response!, id)('configuration', `${type.name} has no paginator input named "${paginator}".`);
    }
  }

  const marks = classMarks(type);
  const metadata: FormMetadataJson = {
    id: binder.getFormId(type),
    label: options.label ?? null,
    inputFields: request.fields.map((field) => field.metadata),
    outputFields: response.fields.map((field) => field.metadata),
    postOnLoad: isEditForm || (options.postOnLoad ?? false),
    postOnLoadValidation: !isEditForm && (options.postOnLoadValidation ?? true),
    closeOnPostIfModal: options.closeOnPostIfModal ?? true,
    eventHandlers: handlersOf(marks, 'form', binder, fail),
    customProperties: toDataOrNull({ ...options.customProperties, ...propertiesOf(marks, binder, fail) }, binder),
  };
  const inputsByMember = byBoundMember(request);
  return { type, metadata, requestType: options.request, request, response, isEditForm, inputsByMember };
}
