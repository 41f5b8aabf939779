/**
 * Classes over the JSON of a UIMF (UI Metadata Framework) server, which hide its two generations. The first names a
 * field's component in `type`, and keeps its settings in `customProperties`. The second has a `component` with a `type`
 * and a `configuration`. Either may be in camelCase or PascalCase.
 */
import { isList, isRecord, toPointer, type Data } from '../../definition/data.js';
import { MetadataError } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import { flagOf, inOrder, listOf, member, numberOf, sameId, settingIn, spelled, textIn } from './members.js';

const recordOf = (value: unknown): Data | null => (isRecord(value) ? value : null);

/** Anything that may carry custom properties. */
export class WithCustomProperties {
  readonly customProperties: Data | null;

  /** `source` is the JSON as the server sent it, and `at` the pointer to that in the form's metadata. */
  constructor(
    readonly source: unknown,
    readonly at = '',
  ) {
    this.customProperties = recordOf(member(source, 'customProperties'));
  }

  /** The property in any letter case, or `null` when there is none. `false`, `0` and `""` come back as they are. */
  getCustomProperty(name: string): unknown {
    return settingIn(this.customProperties, name) ?? null;
  }
}

/** An event handler of a form or field, or a client function of a response. */
export class HandlerMetadata extends WithCustomProperties {
  readonly id = textIn(this.source, 'id') ?? '';
  readonly runAt = textIn(this.source, 'runAt') ?? '';
}

/** Makes an instance for each entry of the list in a member. */
function readEach<T>(source: unknown, name: string, at: string, Class: new (source: unknown, at: string) => T): T[] {
  const list = listOf(member(source, name));
  enforce('fields', list.length, at);
  return Array.from(list, (entry, index) => new Class(entry, at + toPointer(spelled(source, name), index)));
}

/** A field has these members itself, where they mean something else than a setting of that name. */
const NOT_SETTINGS = ['id', 'type', 'label', 'hidden'];

/** A field of either generation, in either casing. */
export class BaseFieldMetadata extends WithCustomProperties {
  readonly id = textIn(this.source, 'id') ?? '';
  /** `""` means that no label is drawn. */
  readonly label = textIn(this.source, 'label') ?? this.id;
  readonly generation: 1 | 2 = isRecord(member(this.source, 'component')) ? 2 : 1;
  /** The name of the component. */
  readonly type = textIn(member(this.source, 'component'), 'type') ?? textIn(this.source, 'type') ?? '';
  /** The component's settings, in generation 2. */
  readonly configuration = recordOf(member(member(this.source, 'component'), 'configuration'));
  readonly hidden = flagOf(member(this.source, 'hidden')) ?? false;
  readonly orderIndex = numberOf(member(this.source, 'orderIndex')) ?? 0;
  readonly eventHandlers = readEach(this.source, 'eventHandlers', this.at, HandlerMetadata);

  /** A setting from wherever either generation keeps it, or `undefined`. */
  getSetting(name: string): unknown {
    return (
      settingIn(this.configuration, name) ??
      settingIn(this.customProperties, name) ??
      settingIn(member(this.source, 'configuration'), name) ??
      (NOT_SETTINGS.includes(name) ? undefined : settingIn(this.source, name))
    );
  }
}

/** A field whose value is posted to the server. */
export class InputFieldMetadata extends BaseFieldMetadata {
  readonly required = flagOf(member(this.source, 'required')) ?? false;
  /** Values are posted in the casing that the server itself writes. */
  readonly isPascalCase = isPascalCase(this.source);
}

/** A field that shows a part of the server's response. */
export class OutputFieldMetadata extends BaseFieldMetadata {}

const isPascalCase = (source: unknown): boolean =>
  isRecord(source) && ['Id', 'Type', 'Component', 'InputFields'].some((key) => Object.hasOwn(source, key));

/** The JSON of a field, from a setting that holds a whole field or only a component. */
export function asField(written: unknown, id = '', label = ''): unknown {
  if (member(written, 'component') !== undefined || member(written, 'id') !== undefined) return written;
  return isPascalCase(written) ? { Id: id, Label: label, Component: written } : { id, label, component: written };
}

/** A form: the inputs that it posts, and the outputs that show its response. */
export class FormMetadata extends WithCustomProperties {
  readonly id = textIn(this.source, 'id') ?? '';
  readonly label = textIn(this.source, 'label') ?? null;
  /** In the order in which they are drawn. */
  readonly inputFields = inOrder(readEach(this.source, 'inputFields', '', InputFieldMetadata));
  readonly outputFields = inOrder(readEach(this.source, 'outputFields', '', OutputFieldMetadata));
  /** In generation 2, one output that holds the whole page. */
  readonly layout = isRecord(member(this.source, 'layout'))
    ? new OutputFieldMetadata(asField(member(this.source, 'layout')), toPointer(spelled(this.source, 'layout')))
    : null;
  readonly postOnLoad = flagOf(member(this.source, 'postOnLoad')) ?? false;
  readonly postOnLoadValidation = flagOf(member(this.source, 'postOnLoadValidation')) ?? true;
  readonly closeOnPostIfModal = flagOf(member(this.source, 'closeOnPostIfModal')) ?? true;
  readonly eventHandlers = readEach(this.source, 'eventHandlers', '', HandlerMetadata);
  readonly isPascalCase = isPascalCase(this.source);

  /** Throws a `MetadataError` when `source` describes no form. */
  constructor(source: unknown) {
    super(source);
    const inputs = member(source, 'inputFields');
    if (inputs != null && !isList(inputs)) {
      throw new MetadataError('"inputFields" must be an array.', toPointer(spelled(source, 'inputFields')));
    }
    if (inputs === undefined && !this.layout && member(source, 'outputFields') === undefined) {
      throw new MetadataError('UIMF metadata is an object with "inputFields" or "outputFields".');
    }
  }
}

/** What a form answers to a post. */
export class FormResponse extends WithCustomProperties {
  /** The response handler; `default` draws the outputs. */
  readonly handler = textIn(this.source, 'handler') || 'default';
  /** Replaces the form's label. */
  readonly title = textIn(this.source, 'title') ?? null;
  readonly functionsToRun = readEach(this.source, 'functionsToRun', '', HandlerMetadata);
  readonly metadata = recordOf(this.source);

  constructor(readonly data: unknown) {
    super(member(data, 'metadata'));
  }

  /** The member for an output's id, in any letter case. */
  get(id: string): unknown {
    return member(this.data, id);
  }
}

/** The field with this id, in any letter case. The exact spelling wins. */
export const findField = <T extends BaseFieldMetadata>(fields: readonly T[], id: unknown): T | undefined =>
  fields.find((field) => field.id === id) ?? fields.find((field) => sameId(field.id, id));
