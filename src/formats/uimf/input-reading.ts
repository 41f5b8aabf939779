/** What an input component is handed when its field is made: the input's settings, and the form around it. */
import { isRecord, toPointer } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { expressionFor } from '../shared/dotted-path.js';
import { flagOf, member, numberOf, settingKey, spelled, textOf } from './members.js';
import { findField, type InputFieldMetadata } from './metadata.js';
import type { RemoteChoices } from './remote-choices.js';
/** What is the same for every input of one form. */
export interface FormReading {
  report: Report;
  /** The inputs at the top of the form. */ inputs: readonly InputFieldMetadata[];
  /** The type of the host's control for a component, if it has one. */
  controlFor(component: string): string | undefined;
  /** The key of `sources` that serves these choices. */
  nameSource(choices: RemoteChoices): string;
  /** The value of an output in the last response. */
  output(id: string, reading: InputReading): unknown;
  /** The fields for some inputs, which see one another as siblings. */
  read(inputs: readonly InputFieldMetadata[], answers: unknown, depth: number): Field[];
  /** The few texts that the reader adds to a form, in the form's language. */
  words: {
    yes: string;
    no: string;
    confirm(label: string): string;
    mismatch: string;
    conflict(first: string, second: string): string;
  };
}

/** Another input that one refers to. */
export interface OtherInput {
  input: InputFieldMetadata;
  /** The expression for its answer. */
  expression: string;
}

/**
 * Reads the settings of one input, and remembers which were asked for, so that the others can be reported. A getter
 * takes all the names that one setting goes by. The typed ones warn of a value of the wrong type.
 */
export class InputReading {
  readonly #asked = new Set<string>();

  /** `answer` matters to the components that carry their own metadata in their value. */
  constructor(
    readonly input: InputFieldMetadata,
    readonly siblings: readonly InputFieldMetadata[],
    readonly form: FormReading,
    readonly answer: unknown,
    readonly depth: number,
  ) {}

  /** Counts settings as read: those that are read elsewhere, or that ask for what happens anyway. */
  pass(...names: string[]): void {
    for (const name of names) this.#asked.add(settingKey(name));
  }

  /** The first of these settings that is there. */
  get(...names: string[]): unknown {
    this.pass(...names);
    return names.map((name) => this.input.getSetting(name)).find((value) => value !== undefined);
  }

  #typed<T>(names: string[], convert: (value: unknown) => T | undefined, expected: string): T | undefined {
    const written = this.get(...names);
    const value = convert(written);
    if (value === undefined && written !== undefined) {
      const setting = names.find((name) => this.input.getSetting(name) !== undefined);
      this.warn(`must be ${expected}, and is not used.`, setting);
    }
    return value;
  }

  text(...names: string[]): string | undefined {
    return this.#typed(names, textOf, 'text') || undefined;
  }

  number(...names: string[]): number | undefined {
    return this.#typed(names, numberOf, 'a number');
  }

  flag(...names: string[]): boolean | undefined {
    return this.#typed(names, flagOf, 'true or false');
  }

  /** The pointer to a setting in the input's `configuration` or `customProperties`, or else to the input. */
  placeOf(name?: string): string {
    const { at, source, configuration, customProperties } = this.input;
    if (!name) return at;
    const isIn = (settings: unknown): boolean => isRecord(settings) && Object.hasOwn(settings, spelled(settings, name));
    if (isIn(configuration)) {
      const component = member(source, 'component');
      const keys = [spelled(source, 'component'), spelled(component, 'configuration'), spelled(configuration, name)];
      return at + toPointer(...keys);
    }
    if (isIn(customProperties))
      return at + toPointer(spelled(source, 'customProperties'), spelled(customProperties, name));
    return at;
  }

  /** Warns about the input. With a `setting`, the text goes on from that setting's name. */
  warn(text: string, setting?: string): void {
    const sentence = setting ? `"${setting}" ${text}` : text;
    this.form.report('warning', this.placeOf(setting), `"${this.input.id}": ${sentence}`);
  }

  /** The settings that hold something, and that nothing has asked for. */
  get unread(): string[] {
    const { configuration, customProperties } = this.input;
    // A configuration lists all its component's settings, so beside one `false` is only a flag that nobody has set.
    const isSet = (value: unknown): boolean => value !== null && !(configuration && value === false);
    return Object.entries({ ...customProperties, ...configuration })
      .filter(([key, value]) => isSet(value) && !this.#asked.has(settingKey(key)))
      .map(([key]) => key);
  }

  /** Finds another input by its id: among `from`, which are this one's siblings, or else at the top of the form. */
  other(id: unknown, from: readonly InputFieldMetadata[] = this.siblings): OtherInput | undefined {
    const sibling = findField(from, id);
    const input = sibling ?? findField(this.form.inputs, id);
    if (!input) return undefined;
    const scope = sibling && from !== this.form.inputs ? '$this' : '$root';
    return { input, expression: expressionFor(scope, [input.id]) };
  }

  /** The fields for the inputs inside this one. */
  children(inputs: readonly InputFieldMetadata[], answers = this.answer): Field[] {
    return this.form.read(inputs, answers, this.depth + 1);
  }
}
