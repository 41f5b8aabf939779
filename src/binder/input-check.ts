/** Checks what is posted to a form, and turns it into an instance of the form's request class. */
import { isList, isRecord, own, put, toPointer, type Data } from '../definition/data.js';
import type { Field } from '../definition/types.js';
import { builtInTypes } from '../field-types/built-in.js';
import { answersOf, FormMetadata, member, readForm } from '../formats/uimf/index.js';
import { pageOf } from '../formats/uimf/inputs/ranges.js';
import type { RemoteChoices } from '../formats/uimf/remote-choices.js';
import { sameId } from '../formats/uimf/members.js';
import { describe } from '../i18n/describe.js';
import { Locale } from '../i18n/locale.js';
import { loadWords } from '../i18n/parts.js';
import { compile, type Compiled } from '../model/compile.js';
import type { OptionSource } from '../model/form-model.js';
import { error, isError } from '../model/issue.js';
import { findingsOf, openModel, settle, working } from '../server/check/session.js';
import { sanitizeHtml } from '../server/html/sanitize.js';
import { HttpError, type FieldProblem } from '../server/http/problem.js';
import { textOf } from '../view/wording.js';
import { OPERATION, skipsRequired } from './bind-form.js';
import { BindingError } from './binding-error.js';
import { InputError, Misfit, summarise } from './refusal.js';
import type { BoundProperty, BoundForm } from './types.js';

/** The type of the fields whose value the model doesn't know. Their conditions, limits and `required` still hold. */
const OPAQUE = 'opaque';
/** The built-in components that are checked in that way too. */
const OPAQUE_COMPONENTS = ['file-uploader', 'paginator'];
/** The most choices in one answer, since comparing them with one another takes quadratic time. */
const MOST_CHOICES = 1000;
const ENGLISH = new Locale('en');

/** The component whose answer is HTML, posted bare or inside an object. */
const RICH_TEXT = 'rich-text-editor';

function sanitized(posted: unknown): unknown {
  if (typeof posted === 'string') return sanitizeHtml(posted);
  if (isList(posted)) return posted.map(sanitized);
  if (!isRecord(posted)) return posted;
  return Object.fromEntries(Object.entries(posted).map(([key, part]) => [key, sanitized(part)]));
}

/** Gives the source that confirms remote choices, where there is one to ask. */
type SourceFor = (choices: RemoteChoices) => OptionSource | undefined;

/** The field with which the model checks an input, in the place of the one that the browser draws. */
function fieldToCheck(field: Field, inputs: readonly BoundProperty[], checksRequired: boolean): Field | undefined {
  const name = field.name ?? String(field.path?.[0]);
  const binding = inputs.find(({ id }) => id === name)?.binding;
  // A field with no input is a password's confirmation, which is never posted.
  if (!binding) return undefined;
  // Hidden inputs come from the client like any others.
  const shown = { ...field, hidden: false, required: checksRequired && field.required };
  if (!binding.isCustom && !OPAQUE_COMPONENTS.includes(binding.name)) return shown;
  const { label, required, visibleWhen, message, min, max, minLength, maxLength, pattern } = shown;
  return { type: OPAQUE, name, label, required, visibleWhen, message, min, max, minLength, maxLength, pattern };
}

/** The same source, but what it throws is also added to `failures`. */
function watched(source: OptionSource, failures: unknown[]): OptionSource {
  return async (asked) => {
    try {
      return await source(asked);
    } catch (failure) {
      failures.push(failure);
      throw failure;
    }
  };
}

/** Checks what is posted to one form, with the reader and the model that the browser uses. */
export class InputCheck {
  readonly #metadata: FormMetadata;
  /** The inputs whose choices come from another form. The model knows each source by its index here. */
  readonly #remote: RemoteChoices[] = [];
  /** By whether required inputs are checked. */
  readonly #compiled = new Map<boolean, Promise<Compiled>>();

  constructor(readonly form: BoundForm) {
    this.#metadata = new FormMetadata(form.metadata);
  }

  async #compile(checksRequired: boolean): Promise<Compiled> {
    const { type, request } = this.form;
    const { fields } = readForm(this.#metadata, {
      report: () => undefined,
      controlFor: (name) =>
        request.fields.some(({ binding }) => binding.isCustom && binding.name === name) ? OPAQUE : undefined,
      nameSource: (choices) => {
        this.#remote.push(choices);
        return String(this.#remote.length - 1);
      },
    });
    const checked = fields.flatMap((field) => fieldToCheck(field, request.fields, checksRequired) ?? []);
    const compiled = await compile(
      { lenient: true, fields: checked },
      { types: builtInTypes, report: () => undefined, customKind: (name) => (name === OPAQUE ? 'other' : undefined) },
    );
    // The model does not check a faulty field, so its input would get through unchecked.
    const faulty = [...compiled.places.keys()].find(({ fault }) => fault);
    if (faulty) throw new BindingError('field', this.form.requestType ?? type, faulty.name, faulty.fault!);
    await loadWords(compiled.features);
    return compiled;
  }

  #answersOf(posted: unknown): Data {
    const answers = answersOf(this.#metadata.inputFields, posted);
    for (const { id, binding } of this.form.request.fields) {
      const answer = own(answers, id);
      if (binding.isCustom) {
        const given = member(posted, id) ?? undefined;
        put(answers, id, sameId(binding.name, RICH_TEXT) ? sanitized(given) : given);
      } else if (binding.name === 'paginator') {
        put(answers, id, pageOf(answer));
      } else if (binding.name === 'multiselect' && isList(answer) && answer.length > MOST_CHOICES) {
        throw new InputError({ [id]: describe(error('max', { max: MOST_CHOICES }, 'Count'), ENGLISH) });
      }
    }
    return answers;
  }

  /** Runs the model, and gives its value and its errors. */
  async #judge(
    compiled: Compiled,
    answers: Data,
    sourceFor?: SourceFor,
  ): Promise<{ value: unknown; problems: FieldProblem[] }> {
    // The model would report a source's failure as a fault of the answer. It is the server's own, so it is thrown.
    const failures: unknown[] = [];
    const sources = Object.fromEntries(
      this.#remote.flatMap((choices, index) => {
        const source = own(answers, choices.input.id) !== undefined && sourceFor?.(choices);
        return source ? [[index, watched(source, failures)]] : [];
      }),
    );
    const verdict = await working(openModel(compiled, { sources }, answers, answers), async (model) => {
      await settle(model);
      const errors = findingsOf(model).filter(({ issue }) => isError(issue));
      return {
        value: model.value,
        problems: errors.map(({ path, issue, field }) => ({ pointer: path, detail: textOf(issue, ENGLISH, field) })),
      };
    });
    if (failures.length) throw failures[0];
    return verdict;
  }

  /** Gives an instance of the request's class, or throws a 422. */
  async read(posted: unknown, sourceFor?: SourceFor): Promise<{ inputs: object; isLoad: boolean }> {
    const { isEditForm, metadata, request, requestType } = this.form;
    const answers = this.#answersOf(posted);
    const isLoad = isEditForm && !sameId(own(answers, OPERATION.input), OPERATION.save);
    const checksRequired = isEditForm ? !isLoad : !skipsRequired(metadata);
    if (!this.#compiled.has(checksRequired)) this.#compiled.set(checksRequired, this.#compile(checksRequired));
    const compiled = await this.#compiled.get(checksRequired)!;
    const { value, problems } = await this.#judge(compiled, answers, isLoad ? undefined : sourceFor);

    const inputs = requestType ? new (requestType as new () => Data)() : {};
    for (const field of request.fields) {
      const answer = own(value, field.id);
      const pointer = toPointer(field.id);
      const isForHandler = answer != null && answer !== '' && !(isEditForm && field.id === OPERATION.input);
      const isRefused = problems.some((problem) => `${problem.pointer}/`.startsWith(`${pointer}/`));
      if (isForHandler && !isRefused) problems.push(...readInto(inputs, field, answer, pointer));
    }
    if (problems.length) throw new HttpError(422, summarise(problems), problems);
    return { inputs, isLoad };
  }
}

/** Sets an input's property from its answer. Gives the problems instead, where its component refuses the answer. */
function readInto(inputs: object, { id, binding }: BoundProperty, answer: unknown, pointer: string): FieldProblem[] {
  try {
    put(inputs, id, binding.read!(answer));
    return [];
  } catch (thrown) {
    if (thrown instanceof Misfit) {
      return [{ pointer, detail: describe(error(thrown.code, thrown.params, thrown.wording), ENGLISH) }];
    }
    if (thrown instanceof InputError) return thrown.errors!.map(({ detail }) => ({ pointer, detail }));
    throw thrown;
  }
}
