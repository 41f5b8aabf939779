import { isRecord, toPointer } from '../../definition/data.js';
import type { Report } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { flagOf, member, numberOf, settingKey, spelled, textOf } from './members.js';
import { findField, type InputFieldMetadata } from './metadata.js';
import type { RemoteChoices } from './inputs/remote.js';

/** What is the same for every input of one form. */
export interface FormReading {
  report: Report;
  inputs: readonly InputFieldMetadata[];
  /** The type of the host's control for a component, if it has one. */
  controlFor(component: string): string | undefined;
  /** The key of `sources` that serves these choices. */
  nameSource(choices: RemoteChoices): string;
  /** The value of an output in the last response. */
  output(id: string, reading: InputReading): unknown;
  /** The fields for some inputs, which see one another as siblings. */
  read(inputs: readonly InputFieldMetadata[], answers: unknown, depth: number): Field[];
  words: {
    yes: string;
    no: string;
    confirm(label: string): string;
    mismatch: string;
    conflict(first: string, second: string): string;
  };
}

/** Reads the settings of one input, and remembers which were asked for. */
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

  /** Counts settings as read that are read elsewhere, or ask for what happens anyway. */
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
    if (value === undefined && written !== undefined)
      this.warn(
        `must be ${expected}, and is not used.`,
        names.find((name) => this.input.getSetting(name) !== undefined),
      );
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

  /** The pointer to a setting, or to the input where the setting is not in one of its bags. */
  placeOf(name?: string): string {
    const { at, source, configuration, customProperties } = this.input;
    const holds = (bag: unknown): boolean => isRecord(bag) && !!name && Object.hasOwn(bag, spelled(bag, name));
    if (holds(configuration))
      return (
        at +
        toPointer(
          spelled(source, 'component'),
          spelled(member(source, 'component'), 'configuration'),
          spelled(configuration, name!),
        )
      );
    return holds(customProperties)
      ? at + toPointer(spelled(source, 'customProperties'), spelled(customProperties, name!))
      : at;
  }

  warn(text: string, setting?: string): void {
    this.form.report('warning', this.placeOf(setting), `"${this.input.id}": ${setting ? `"${setting}" ` : ''}${text}`);
  }

  /** The settings that hold something, and that nothing has asked for. */
  get unread(): string[] {
    const { configuration, customProperties } = this.input;
    return Object.entries({ ...customProperties, ...configuration })
      .filter(
        ([key, value]) => value !== null && (value !== false || !configuration) && !this.#asked.has(settingKey(key)),
      )
      .map(([key]) => key);
  }

  /** Another input, beside this one or at the top of the form, and the expression for its answer. */
  other(
    id: unknown,
    from: readonly InputFieldMetadata[] = this.siblings,
  ): { input: InputFieldMetadata; expression: string } | undefined {
    const sibling = findField(from, id);
    const input = sibling ?? findField(this.form.inputs, id);
    return (
      input && {
        input,
        expression: `${sibling && from !== this.form.inputs ? '$this' : '$root'}[${JSON.stringify(input.id)}]`,
      }
    );
  }

  children(inputs: readonly InputFieldMetadata[], answers = this.answer): Field[] {
    return this.form.read(inputs, answers, this.depth + 1);
  }
}
