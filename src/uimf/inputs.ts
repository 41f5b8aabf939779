/** Draws the inputs of a server's form with `<dynamic-form>`, and keeps their answers. */
import { customKind } from '../controls/registry.js';
import { equal, fromPointer, isComposite, isRecord, own, type Data } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import type { Definition, Field } from '../definition/types.js';
import { DynamicForm } from '../form/define.js';
import { unwrap } from '../formats/uimf/input-type.js';
import { textIn, textOf } from '../formats/uimf/members.js';
import type { FormMetadata, FormResponse, InputFieldMetadata } from '../formats/uimf/metadata.js';
import { readForm } from '../formats/uimf/read.js';
import { words as formWords } from '../i18n/en/form.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import type { OptionSource } from '../model/form-model.js';
import { CONTROL_PREFIX } from './extensions.js';
import { sourceFor } from './remote-choices.js';
import type { Server } from './server.js';

/** What the inputs need from their form's session. */
export interface InputsOwner {
  readonly metadata: FormMetadata;
  readonly server: Server;
  readonly locale: Locale;
  submit(): unknown;
  /** A person has changed an answer. */
  onEdit(input: InputFieldMetadata): void;
}

/** The group of the inputs that name none, or that name one which has no place. */
export const DEFAULT_GROUP = '';

const DEEPEST_METADATA = 200;

/** Events of the inner forms that the page must not take for those of its own. */
const INNER_EVENTS = ['submit', 'beforesubmit', 'beforerender', 'validchange'];

/** The groups for which some `form-inputs` output in this metadata marks a place. */
function groupsPlacedIn(metadata: unknown, depth = 0): string[] {
  if (!isComposite(metadata) || depth > DEEPEST_METADATA) return [];
  if (textIn(metadata, 'type') !== 'form-inputs') {
    return Object.values(metadata).flatMap((inner) => groupsPlacedIn(inner, depth + 1));
  }
  const settings = unwrap(metadata, 'configuration') ?? unwrap(metadata, 'customProperties');
  return [textIn(settings, 'group') ?? DEFAULT_GROUP];
}

/** The key of a field's answer, which is the id of its input. */
const keyOf = ({ name, path }: Field): string => String(name ?? path?.[0]);

const lacksRequiredAnswer = ({ spec, kept, value }: FieldState): boolean =>
  !!spec.required && !spec.fault && kept && (value == null || value === '');

/**
 * The inputs of one form. A layout may put groups of them in several places, so each place has a `<dynamic-form>`.
 * Each of those holds every answer, for its conditions, and draws its own group alone.
 */
export class FormInputs {
  /** By group. */
  readonly forms = new Map<string, DynamicForm>();
  /** The groups that the layout puts among the outputs. */
  readonly placedGroups: ReadonlySet<string>;
  definition!: Definition;
  #diagnostics: Diagnostic[] = [];
  /** The group of each answer. */
  readonly #groups = new Map<string, string>();
  /** The outputs that the definition was made from, by id. When one changes, it is made again. */
  readonly #outputs = new Map<string, unknown>();
  #response?: FormResponse;
  #isValidating = false;

  constructor(
    readonly owner: InputsOwner,
    answers: Data,
  ) {
    const { layout, outputFields } = owner.metadata;
    this.placedGroups = new Set(groupsPlacedIn([layout?.source, outputFields.map(({ source }) => source)]));
    for (const group of new Set([DEFAULT_GROUP, ...this.placedGroups])) this.forms.set(group, this.#makeForm(answers));
    this.read();
  }

  #makeForm(value: Data): DynamicForm {
    const form = Object.assign(new DynamicForm(), { format: 'definition', value, context: {} });
    // It is no control of a form that the page may have around it.
    form.setAttribute('form', '');
    for (const type of INNER_EVENTS) form.addEventListener(type, (event) => event.stopPropagation());
    form.addEventListener('submit', () => {
      if (!this.#isValidating) this.owner.submit();
    });
    form.addEventListener('change', (event) =>
      this.#onChange(form, (event as CustomEvent<{ path: string }>).detail.path),
    );
    return form;
  }

  #onChange(form: DynamicForm, path: string): void {
    const [editedId] = fromPointer(path);
    const input = this.owner.metadata.inputFields.find(({ id }) => id === editedId);
    this.#share(this.answers, form);
    if (input) this.owner.onEdit(input);
  }

  /** Reads the metadata again, which keeps the answers. */
  read(): void {
    const sources = this.#readDefinition();
    const { fields, lenient } = this.definition;
    this.#assignGroups(fields);
    for (const [group, form] of this.forms) {
      const shown = fields.map((field) => (this.#groupOf(keyOf(field)) === group ? field : { ...field, hidden: true }));
      form.sources = sources;
      form.metadata = { lenient, fields: shown };
      form.hidden = shown.every(({ hidden }) => hidden);
    }
  }

  /** Makes the definition and its diagnostics anew. Returns the sources of options that it names. */
  #readDefinition(): Record<string, OptionSource> {
    const { metadata, server, locale } = this.owner;
    const sources: Record<string, OptionSource> = {};
    const diagnostics: Diagnostic[] = [];
    this.definition = readForm(metadata, {
      report(severity, at, text) {
        diagnostics.push({ severity, at, text });
      },
      answers: this.answers,
      controlFor: (component) => [CONTROL_PREFIX + component, component].find(customKind),
      nameSource(choices) {
        const name = `${choices.form} ${Object.keys(sources).length}`;
        sources[name] = sourceFor(choices, server);
        return name;
      },
      output: (id) => {
        const value = this.#response?.get(id);
        this.#outputs.set(id, value);
        return value;
      },
      words: {
        yes: locale.text(formWords.yes),
        no: locale.text(formWords.no),
        mismatch: locale.text(words.mismatch),
        confirm: (label) => locale.text(words.confirmPassword, { label }),
        conflict: (first, second) => locale.text(words.conflict, { first, second }),
      },
    });
    this.#diagnostics = diagnostics;
    return sources;
  }

  #assignGroups(fields: readonly Field[]): void {
    const { inputFields } = this.owner.metadata;
    const groupByOrigin = new Map(inputFields.map((input) => [input.at, textOf(input.getSetting('inputGroup'))]));
    for (const field of fields) {
      const group = groupByOrigin.get(field.origin!) ?? DEFAULT_GROUP;
      this.#groups.set(keyOf(field), this.placedGroups.has(group) ? group : DEFAULT_GROUP);
    }
  }

  #groupOf(key: string): string {
    return this.#groups.get(key) ?? DEFAULT_GROUP;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics, ...this.forms.get(DEFAULT_GROUP)!.diagnostics];
  }

  /** By the id of their input, each from the form that draws it. */
  get answers(): Data {
    return Object.fromEntries(
      [...this.forms].flatMap(([group, { model }]) =>
        Object.entries(model.root.output ?? {}).filter(([key]) => this.#groupOf(key) === group),
      ),
    );
  }

  /** Resolves when defaults are in the answers. */
  get ready(): Promise<unknown> {
    return Promise.all([...this.forms.values()].map((form) => form.updateComplete));
  }

  #share(answers: Data, except?: DynamicForm): void {
    for (const form of this.forms.values()) {
      if (form !== except) form.model.patch(answers);
    }
  }

  /** Changes these answers, and disturbs no other. */
  set(changes: Data): void {
    const before = this.answers;
    this.#share({ ...before, ...changes });
    for (const [id, answer] of Object.entries(changes)) {
      if (answer !== undefined) continue;
      // A patch would leave an answer that a condition hides, and would let a default stand for an emptied one.
      for (const { model } of this.forms.values()) model.root.child(id).load(undefined, true);
    }
    // An answer may carry the metadata of its own fields.
    const metadataIn = (answers: Data, id: string): unknown => own(own(answers, id), '$metadata');
    if (Object.keys(changes).some((id) => !equal(metadataIn(changes, id), metadataIn(before, id)))) this.read();
  }

  /** Starts again from these answers. */
  load(answers: Data): void {
    for (const form of this.forms.values()) form.reset();
    for (const { model } of this.forms.values()) model.load(answers);
    this.read();
  }

  /** Lets the parameters of sources, and choices that come from an output, see a response. */
  useResponse(response: FormResponse): void {
    const data = isRecord(response.data) ? response.data : {};
    const members = Object.entries(data).map(([key, value]) => [key.toLowerCase(), value]);
    this.#response = response;
    for (const form of this.forms.values()) form.context = { response: Object.fromEntries(members) };
    if ([...this.#outputs].some(([id, value]) => !equal(value, response.get(id)))) this.read();
  }

  /** Resolves with whether all answers are valid. If not, it shows the errors and moves the focus to them. */
  async validate(): Promise<boolean> {
    this.#isValidating = true;
    try {
      for (const form of this.forms.values()) form.showMessages([]);
      for (const form of this.forms.values()) {
        if (!(await form.submit())) return false;
      }
      return true;
    } finally {
      this.#isValidating = false;
    }
  }

  /** The first required input that is empty, unless a condition has taken it out of the form. */
  get missing(): Field | undefined {
    for (const [group, { model }] of this.forms) {
      const fields = model.top.peek()?.children.peek() ?? [];
      const found = fields.find((field) => lacksRequiredAnswer(field) && this.#groupOf(keyOf(field.spec)) === group);
      if (found) return found.spec;
    }
  }

  /** Marks the inputs that a server has refused. Returns whether each error stands at one that a person can see. */
  showErrors(errors: readonly { path: string; text: string }[]): boolean {
    for (const [group, form] of this.forms) {
      form.showMessages(errors.filter(({ path }) => this.#groupOf(fromPointer(path)[0] ?? '') === group));
    }
    return [...this.forms.values()].every(({ model }) => model.findings.every(({ field }) => field?.visible));
  }

  /** Moves the focus to the first error that is shown. */
  focusError(): void {
    const invalid = [...this.forms.values()].find(({ valid }) => valid === 'invalidShown');
    void invalid?.focusOn('@firstInvalidShown');
  }
}
