import { customKind } from '../controls/registry.js';
import { equal, fromPointer, isComposite, isRecord, own, type Data } from '../definition/data.js';
import type { Diagnostic, Report } from '../definition/diagnostics.js';
import type { Definition, Field } from '../definition/types.js';
import { DynamicForm } from '../form/define.js';
import { unwrap } from '../formats/uimf/input-type.js';
import { textIn, textOf } from '../formats/uimf/members.js';
import type { FormMetadata, FormResponse, InputFieldMetadata } from '../formats/uimf/metadata.js';
import { readForm } from '../formats/uimf/read.js';
import { words as formWords } from '../i18n/en/form.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import type { Locale } from '../i18n/locale.js';
import type { OptionSource } from '../model/form-model.js';
import { CONTROL_PREFIX } from './registry.js';
import { sourceFor } from './remote-choices.js';
import type { Server } from './server.js';

export interface InputsOwner {
  readonly metadata: FormMetadata;
  readonly server: Server;
  readonly locale: Locale;
  submit(): unknown;
  edited(input: InputFieldMetadata): void;
}

/** The groups for which some `form-inputs` output in this metadata marks a place. `""` is the default group. */
function placedGroups(metadata: unknown, depth = 0): string[] {
  if (!isComposite(metadata) || depth > 200) return [];
  if (textIn(metadata, 'type') !== 'form-inputs')
    return Object.values(metadata).flatMap((inner) => placedGroups(inner, depth + 1));
  return [textIn(unwrap(metadata, 'configuration') ?? unwrap(metadata, 'customProperties'), 'group') ?? ''];
}

const keyOf = ({ name, path }: Field): string => String(name ?? path?.[0]);

/**
 * The inputs of one form. A layout may put groups of them in several places, so there is a `<dynamic-form>` for each place.
 * Each holds every answer, for its conditions, and draws its own group alone.
 */
export class Inputs {
  readonly forms = new Map<string, DynamicForm>();
  readonly placed: ReadonlySet<string>;
  definition!: Definition;
  #diagnostics: Diagnostic[] = [];
  /** The group of each answer. */
  readonly #groups = new Map<string, string>();
  /** The outputs that the inputs were read with. */
  readonly #outputs = new Map<string, unknown>();
  #response?: FormResponse;
  #isValidating = false;

  constructor(
    readonly owner: InputsOwner,
    answers: Data,
  ) {
    const { layout, outputFields } = owner.metadata;
    this.placed = new Set(placedGroups([layout?.source, outputFields.map(({ source }) => source)]));
    for (const group of new Set(['', ...this.placed])) this.forms.set(group, this.#makeForm(answers));
    this.read();
  }

  #makeForm(value: Data): DynamicForm {
    const form = Object.assign(new DynamicForm(), { format: 'definition', value, context: {} });
    // It is no control of a form that the page may have around it.
    form.setAttribute('form', '');
    for (const type of ['submit', 'beforesubmit', 'beforerender', 'validchange'])
      form.addEventListener(type, (event) => event.stopPropagation());
    form.addEventListener('submit', () => this.#isValidating || this.owner.submit());
    form.addEventListener('change', (event) => {
      const { path } = (event as CustomEvent<{ path: string }>).detail;
      const [id] = fromPointer(path);
      const input = this.owner.metadata.inputFields.find((other) => other.id === id);
      this.#share(this.answers, form);
      if (input) this.owner.edited(input);
    });
    return form;
  }

  /** Reads the metadata again, which keeps the answers. */
  read(): void {
    const { metadata, server, locale } = this.owner;
    const sources: Record<string, OptionSource> = {};
    const diagnostics: Diagnostic[] = [];
    const report: Report = (severity, at, text) => void diagnostics.push({ severity, at, text });
    this.definition = readForm(metadata, {
      report,
      answers: this.answers,
      controlFor: (component) => [CONTROL_PREFIX + component, component].find(customKind),
      nameSource(choices) {
        const name = `${choices.form} ${Object.keys(sources).length}`;
        sources[name] = sourceFor(choices, server);
        return name;
      },
      output: (id) => this.#outputs.set(id, this.#response?.get(id)).get(id),
      words: {
        yes: locale.text(formWords.yes),
        no: locale.text(formWords.no),
        mismatch: locale.text(words.mismatch),
        confirm: (label) => locale.text(words.confirmPassword, { label }),
        conflict: (first, second) => locale.text(words.conflict, { first, second }),
      },
    });
    this.#diagnostics = diagnostics;
    const { fields, lenient } = this.definition;
    const wanted = new Map(
      metadata.inputFields.map((input) => [input.at, textOf(input.getSetting('inputGroup')) ?? '']),
    );
    for (const field of fields) {
      const group = wanted.get(field.origin!) ?? '';
      this.#groups.set(keyOf(field), this.placed.has(group) ? group : '');
    }
    for (const [group, form] of this.forms) {
      const shown = fields.map((field) => (this.#groupOf(keyOf(field)) === group ? field : { ...field, hidden: true }));
      Object.assign(form, {
        sources,
        metadata: { lenient, fields: shown },
        hidden: shown.every(({ hidden }) => hidden),
      });
    }
  }

  #groupOf(key: string): string {
    return this.#groups.get(key) ?? '';
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics, ...this.forms.get('')!.diagnostics];
  }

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
    for (const form of this.forms.values()) if (form !== except) form.model.patch(answers);
  }

  /** Changes these answers, and disturbs no other. */
  set(changes: Data): void {
    const before = this.answers;
    this.#share({ ...before, ...changes });
    for (const [id, answer] of Object.entries(changes)) {
      // A patch would leave an answer that a condition hides, and would let a default stand for an emptied one.
      if (answer === undefined) for (const { model } of this.forms.values()) model.root.child(id).load(undefined, true);
    }
    if (Object.keys(changes).some((id) => !equal(own(changes[id], '$metadata'), own(own(before, id), '$metadata'))))
      this.read();
  }

  /** Starts again from these answers. */
  load(answers: Data): void {
    for (const form of this.forms.values()) form.reset();
    for (const { model } of this.forms.values()) model.load(answers);
    this.read();
  }

  /** Lets the parameters of sources, and choices that come from an output, see a response. */
  useResponse(response: FormResponse): void {
    const members = Object.entries(isRecord(response.data) ? response.data : {}).map(([key, value]) => [
      key.toLowerCase(),
      value,
    ]);
    this.#response = response;
    for (const form of this.forms.values()) form.context = { response: Object.fromEntries(members) };
    if ([...this.#outputs].some(([id, value]) => !equal(value, response.get(id)))) this.read();
  }

  /** Shows the errors, and moves the focus to them. */
  async validate(): Promise<boolean> {
    this.#isValidating = true;
    try {
      for (const form of this.forms.values()) form.showMessages([]);
      for (const form of this.forms.values()) if (!(await form.submit())) return false;
      return true;
    } finally {
      this.#isValidating = false;
    }
  }

  /** The first required input that is empty, unless a condition has taken it out of the form. */
  get missing(): Field | undefined {
    for (const [group, { model }] of this.forms) {
      const found = model.top
        .peek()
        ?.children.peek()
        .find(
          ({ spec, kept, value }) =>
            spec.required &&
            !spec.fault &&
            kept &&
            this.#groupOf(keyOf(spec)) === group &&
            (value == null || value === ''),
        );
      if (found) return found.spec;
    }
  }

  /** Marks the inputs that a server has refused. Returns whether each error stands at one that a person can see. */
  showErrors(errors: readonly { path: string; text: string }[]): boolean {
    for (const [group, form] of this.forms)
      form.showMessages(errors.filter(({ path }) => this.#groupOf(fromPointer(path)[0] ?? '') === group));
    return [...this.forms.values()].every(({ model }) => model.findings.every(({ field }) => field?.visible));
  }

  focusError(): void {
    void [...this.forms.values()].find(({ valid }) => valid === 'invalidShown')?.focusOn('@firstInvalidShown');
  }
}
