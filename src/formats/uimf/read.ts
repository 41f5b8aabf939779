/** Reads the inputs of a UIMF form into a definition. Its outputs, and posting it, are the work of `<uimf-form>`. */
import { asText, isRecord, own, toPointer } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import type { Action, Definition, Field } from '../../definition/types.js';
import type { Reader } from '../format.js';
import { expressionFor } from '../shared/dotted-path.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { confirmationOf, needsConfirmation } from './confirmation.js';
import { commonMembers, documentationOf, iconNamed } from './custom-properties.js';
import { InputReading, type FormReading } from './input-reading.js';
import { flagOf, member, spelled, textOf, wordsOf } from './members.js';
import { FormMetadata, type InputFieldMetadata } from './metadata.js';
import { answerOf, inputTypes, typeOf } from './values.js';

/** What the caller may supply that metadata alone can't. See `FormReading`. */
interface ReadFormOptions extends Partial<Pick<FormReading, 'controlFor' | 'nameSource' | 'output' | 'words'>> {
  report: Report;
  /** The answers, for the inputs that carry their own metadata in their value. */
  answers?: unknown;
}

const ENGLISH_WORDS: FormReading['words'] = {
  yes: 'Yes',
  no: 'No',
  confirm: (label) => `Confirm ${label}`,
  mismatch: 'The two passwords are not the same',
  conflict: (first, second) => `${first} can’t be chosen together with ${second}`,
};

const DEFAULT_OPTIONS: Required<Omit<ReadFormOptions, 'report' | 'answers'>> = {
  controlFor: () => undefined,
  nameSource: ({ form }) => form,
  output: (id, reading) =>
    reading.warn(`its choices come from the output "${id}", which <uimf-form> alone can supply.`),
  words: ENGLISH_WORDS,
};

/** Why an input can't be drawn, if it can't. It also warns where two inputs share an id. */
function faultOf({ input, siblings, form }: InputReading, isKnown: boolean): string | undefined {
  if (!isRecord(input.source)) return 'An input must be an object.';
  if (!input.id) return 'An input needs an "id".';
  if (siblings.find(({ id }) => id === input.id) !== input) {
    form.report('warning', input.at, `"${input.id}": another input has this id, and they share one answer.`);
  }
  // In generation 1, an unknown component is drawn as text.
  if (isKnown || input.generation === 1 || input.hidden) return undefined;
  return `"${input.id}": the component "${input.type}" is not known.`;
}

/** Lays the component's members over those of any input, and the input's own settings over both. */
function toField(reading: InputReading): Field {
  const { input } = reading;
  const ofComponent = typeOf(input).field(reading);
  const usual: Field = {
    name: input.id,
    label: input.label || input.id,
    type: 'text',
    required: input.required || undefined,
    hidden: input.hidden || undefined,
    origin: input.at,
  };
  const ofSettings = commonMembers(reading, { ...usual, ...ofComponent });
  const field = { ...usual, ...defined(ofComponent), ...defined(ofSettings) };

  // A component that reads the default itself has the member, even where it is undefined.
  if (!('default' in ofComponent)) field.default = answerOf(input, reading.get('defaultValue'));
  if (ofComponent.path) {
    field.name = undefined;
    field.path = [input.id, ...ofComponent.path];
    field.default = ofComponent.path.reduce(own, field.default);
  }
  if (input.customProperties || input.configuration) {
    field.props = { ...input.customProperties, ...input.configuration };
  }
  return defined(field);
}

/** The box in which a password is typed again. */
function confirmationField({ input, form }: InputReading, password: Field): Field {
  const firstAnswer = expressionFor('$this', [input.id]);
  return defined<Field>({
    type: 'password',
    name: confirmationOf(input),
    label: form.words.confirm(password.label!),
    autocomplete: 'new-password',
    origin: input.at,
    required: password.required,
    requiredWhen: firstAnswer,
    visibleWhen: password.visibleWhen,
    rules: [{ assert: `$value === ${firstAnswer}`, message: form.words.mismatch }],
  });
}

/** The field for an input, followed by its confirmation where it needs one. */
function readInput(reading: InputReading): Field[] {
  const { input, form } = reading;
  const { id, label, at, type: component } = input;
  const control = form.controlFor(component);
  const isBuiltIn = inputTypes.has(component.toLowerCase());
  const fault = faultOf(reading, isBuiltIn || !!control);
  if (fault) {
    form.report('error', at, fault);
    return [{ type: id ? 'text' : 'paragraph', name: id || undefined, label, origin: at, fault }];
  }

  const field = toField(reading);
  if (control) {
    // The host's control draws the whole answer, and finds its settings in `props`.
    field.type = control;
    delete field.fields;
  } else if (!isBuiltIn && !input.hidden) {
    reading.warn(`the component "${component}" is not known, so it is drawn as text.`);
  } else if (!field.hidden) {
    for (const name of reading.unread) reading.warn('has no effect on this control. It is kept in "props".', name);
  }
  return needsConfirmation(input) && !field.hidden ? [field, confirmationField(reading, field)] : [field];
}

/** A form's custom properties that need no warning, in lower case. */
const FORM_PROPERTIES = new Set([
  'submitbuttonlabel',
  'showclearbutton',
  'cssclass',
  'css-class',
  'documentation',
  'icon',
  'theme',
  'colorscheme',
  'color-scheme',
  'layout',
  // These say where a form stands in an application, and have no bearing on the form itself.
  'menu',
  'menuorderindex',
  'smartnavigator',
]);

/** A colour's name, or its hex digits. */
const COLOR = /^([a-z]+|#[\da-f]{3,8})$/;

const placeOfProperty = (form: FormMetadata, name: string): string =>
  toPointer(spelled(form.source, 'customProperties'), spelled(form.customProperties, name));

function reportUnknownProperties(form: FormMetadata, report: Report): void {
  for (const [name, value] of Object.entries(form.customProperties ?? {})) {
    if (value === null || FORM_PROPERTIES.has(name.toLowerCase())) continue;
    report('warning', placeOfProperty(form, name), `"${name}" has no effect on the form. It is kept in "props".`);
  }
}

function lookOf(form: FormMetadata, report: Report): Definition['look'] {
  const word = (name: string, isKnown: (text: string) => boolean): string | undefined => {
    const written = form.getCustomProperty(name);
    const text = asText(written).toLowerCase();
    if (isKnown(text)) return text;
    if (text && text !== 'default') {
      const warning = `The ${name} ${JSON.stringify(written)} is not known, and has no effect.`;
      report('warning', placeOfProperty(form, name), warning);
    }
    return undefined;
  };
  return unlessEmpty({
    scheme: word('theme', (text) => text === 'dark' || text === 'light') as 'dark' | 'light' | undefined,
    accent: word('colorScheme', (text) => COLOR.test(text)),
    centered: word('layout', (text) => text === 'centered' || text === 'centred') ? true : undefined,
  });
}

const propertyText = (form: FormMetadata, name: string): string | undefined =>
  textOf(form.getCustomProperty(name)) || undefined;

function actionsOf(form: FormMetadata): Action[] {
  const label = wordsOf(propertyText(form, 'submitButtonLabel') ?? '') || undefined;
  const actions = [defined<Action>({ type: 'submit', label })];
  if (flagOf(form.getCustomProperty('showClearButton'))) actions.push({ type: 'reset' });
  return actions;
}

/** The definition of a form's inputs. Its value holds plain answers: see values.ts. */
export function readForm(form: FormMetadata, options: ReadFormOptions): Definition {
  const { report, answers } = options;
  const read = (inputs: readonly InputFieldMetadata[], given: unknown, depth: number): Field[] =>
    inputs.flatMap((input) => {
      enforce('depth', depth, input.at);
      return readInput(new InputReading(input, inputs, reading, own(given, input.id), depth));
    });
  const reading: FormReading = { ...DEFAULT_OPTIONS, ...options, inputs: form.inputFields, read };
  const fields = read(form.inputFields, answers, 1);
  reportUnknownProperties(form, report);
  return defined({
    title: form.label || undefined,
    description: documentationOf(form.getCustomProperty('documentation') ?? member(form.source, 'documentation')),
    icon: iconNamed(propertyText(form, 'icon')),
    class: propertyText(form, 'cssClass'),
    look: lookOf(form, report),
    lenient: true,
    fields,
    actions: fields.some(({ hidden }) => !hidden) ? actionsOf(form) : undefined,
    props: form.customProperties ?? undefined,
  });
}

/** Reads UIMF metadata for a form that has no server behind it, and warns of the event handlers that need one. */
export const read: Reader = (metadata, { report, hasControl }) => {
  const form = new FormMetadata(metadata);
  for (const { id, at } of [form, ...form.inputFields].flatMap(({ eventHandlers }) => eventHandlers)) {
    if (id === 'depend-on') continue;
    report('warning', at, `The event handler "${id}" needs a server's responses, and runs in <uimf-form> alone.`);
  }
  return readForm(form, { report, controlFor: (component) => (hasControl(component) ? component : undefined) });
};
