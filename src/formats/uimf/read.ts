import { asText, isRecord, own, toPointer } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Definition, Field } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { confirmationOf, needsConfirmation } from './confirmation.js';
import { commonMembers, documentationOf, iconNamed } from './custom-properties.js';
import { InputReading, type FormReading } from './input-reading.js';
import { flagOf, member, spelled, textOf, wordsOf } from './members.js';
import { FormMetadata, type InputFieldMetadata } from './metadata.js';
import { answerOf, inputTypes, typeOf } from './values.js';

interface FormOptions extends Partial<Pick<FormReading, 'controlFor' | 'nameSource' | 'output' | 'words'>> {
  report: Report;
  /** The answers, for the inputs that carry their own metadata in their value. */
  answers?: unknown;
}

const WORDS: FormReading['words'] = {
  yes: 'Yes',
  no: 'No',
  confirm: (label) => `Confirm ${label}`,
  mismatch: 'The two passwords are not the same',
  conflict: (first, second) => `${first} can’t be chosen together with ${second}`,
};

const USUAL: Required<Omit<FormOptions, 'report' | 'answers'>> = {
  controlFor: () => undefined,
  nameSource: ({ form }) => form,
  output: (id, reading) =>
    reading.warn(`its choices come from the output "${id}", which <uimf-form> alone can supply.`),
  words: WORDS,
};

function faultOf({ input, siblings, form }: InputReading, isKnown: boolean): string | undefined {
  if (!isRecord(input.source)) return 'An input must be an object.';
  if (!input.id) return 'An input needs an "id".';
  if (siblings.find(({ id }) => id === input.id) !== input)
    form.report('warning', input.at, `"${input.id}": another input has this id, and they share one answer.`);
  if (!isKnown && input.generation === 2 && !input.hidden)
    return `"${input.id}": the component "${input.type}" is not known.`;
}

function readInput(reading: InputReading): Field[] {
  const { input, form } = reading;
  const { id, label, at, type: component } = input;
  const control = form.controlFor(component);
  const isBuiltIn = inputTypes.has(component.toLowerCase());
  const fault = faultOf(reading, isBuiltIn || !!control);
  if (fault)
    return (
      form.report('error', at, fault),
      [{ type: id ? 'text' : 'paragraph', name: id || undefined, label, origin: at, fault }]
    );

  const special = typeOf(input).field(reading);
  const field: Field = {
    name: id,
    label: label || id,
    type: 'text',
    required: input.required || undefined,
    hidden: input.hidden || undefined,
    origin: at,
  };
  Object.assign(field, defined(special), defined(commonMembers(reading, { ...field, ...special })));
  if (!('default' in special)) field.default = answerOf(input, reading.get('defaultValue'));
  if (special.path)
    Object.assign(field, {
      name: undefined,
      path: [id, ...special.path],
      default: special.path.reduce(own, field.default),
    });
  if (input.customProperties || input.configuration)
    field.props = { ...input.customProperties, ...input.configuration };
  if (control) Object.assign(field, { type: control, fields: undefined });
  else if (!isBuiltIn && !input.hidden)
    reading.warn(`the component "${component}" is not known, so it is drawn as text.`);
  else if (!field.hidden)
    for (const name of reading.unread) reading.warn('has no effect on this control. It is kept in "props".', name);
  if (!needsConfirmation(input) || field.hidden) return [defined(field)];

  const password = `$this[${JSON.stringify(id)}]`;
  return [
    defined(field),
    defined<Field>({
      type: 'password',
      name: confirmationOf(input),
      label: form.words.confirm(field.label!),
      autocomplete: 'new-password',
      origin: at,
      required: field.required,
      requiredWhen: password,
      visibleWhen: field.visibleWhen,
      rules: [{ assert: `$value === ${password}`, message: form.words.mismatch }],
    }),
  ];
}

/** Those that say where a form stands in an application have no bearing on the form itself. */
const FORM_PROPERTIES =
  /^(submitbuttonlabel|showclearbutton|css-?class|documentation|icon|theme|color-?scheme|layout|menu|menuorderindex|smartnavigator)$/i;

function lookOf(form: FormMetadata, report: Report): Definition['look'] {
  const place = (name: string): string =>
    toPointer(spelled(form.source, 'customProperties'), spelled(form.customProperties, name));
  const word = (name: string, allowed: RegExp): string | undefined => {
    const written = form.getCustomProperty(name);
    const text = asText(written).toLowerCase();
    if (allowed.test(text)) return text;
    if (text && text !== 'default')
      report('warning', place(name), `The ${name} ${JSON.stringify(written)} is not known, and has no effect.`);
  };
  for (const [name, value] of Object.entries(form.customProperties ?? {})) {
    if (value !== null && !FORM_PROPERTIES.test(name))
      report('warning', place(name), `"${name}" has no effect on the form. It is kept in "props".`);
  }
  return unlessEmpty({
    scheme: word('theme', /^(dark|light)$/) as 'dark' | 'light' | undefined,
    accent: word('colorScheme', /^([a-z]+|#[\da-f]{3,8})$/),
    centered: word('layout', /^cent(er|r)ed$/) ? true : undefined,
  });
}

/** The definition of a form's inputs. Its value holds plain answers: see values.ts. */
export function readForm(form: FormMetadata, options: FormOptions): Definition {
  const { report, answers } = options;
  const read = (inputs: readonly InputFieldMetadata[], given: unknown, depth: number): Field[] =>
    inputs.flatMap((input) => {
      enforce('depth', depth, input.at);
      return readInput(new InputReading(input, inputs, reading, own(given, input.id), depth));
    });
  const reading: FormReading = { ...USUAL, ...options, inputs: form.inputFields, read };
  const text = (name: string): string | undefined => textOf(form.getCustomProperty(name)) || undefined;
  const fields = read(form.inputFields, answers, 1);
  const submit = { type: 'submit', label: wordsOf(text('submitButtonLabel') ?? '') || undefined } as const;
  const clear = flagOf(form.getCustomProperty('showClearButton')) ? [{ type: 'reset' } as const] : [];
  return defined({
    title: form.label || undefined,
    description: documentationOf(form.getCustomProperty('documentation') ?? member(form.source, 'documentation')),
    icon: iconNamed(text('icon')),
    class: text('cssClass'),
    look: lookOf(form, report),
    lenient: true,
    fields,
    actions: fields.some(({ hidden }) => !hidden) ? [defined(submit), ...clear] : undefined,
    props: form.customProperties ?? undefined,
  });
}

export const read: Reader = (metadata, { report, hasControl }) => {
  const form = new FormMetadata(metadata);
  for (const { id, at } of [form, ...form.inputFields].flatMap(({ eventHandlers }) => eventHandlers)) {
    if (id !== 'depend-on')
      report('warning', at, `The event handler "${id}" needs a server's responses, and runs in <uimf-form> alone.`);
  }
  return readForm(form, { report, controlFor: (component) => (hasControl(component) ? component : undefined) });
};
