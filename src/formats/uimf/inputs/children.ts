/** Finds the inputs inside a composite UIMF input, which keeps their metadata in its settings. */
import { isEmpty, isRecord, type Data } from '../../../definition/data.js';
import { capitalized, flagOf, inOrder, listOf, member } from '../members.js';
import { asField, InputFieldMetadata } from '../metadata.js';

/** The component that is given to a child that is an output: it is shown, and not posted. */
export const SHOWN_VALUE = 'shown-value';

type ChildFinder = (input: InputFieldMetadata) => InputFieldMetadata[];

/** Remembers an input's children, so that they are made once, and not for every row of a list. */
export function remembered(find: ChildFinder): ChildFinder {
  const found = new WeakMap<InputFieldMetadata, InputFieldMetadata[]>();
  return (input) => {
    if (!found.has(input)) found.set(input, find(input));
    return found.get(input)!;
  };
}

/** An input inside `parent`, with `overrides` laid over its JSON. Diagnostics about it point to the parent. */
export const childOf = (parent: InputFieldMetadata, source: unknown, overrides?: Data): InputFieldMetadata =>
  new InputFieldMetadata(overrides && isRecord(source) ? { ...source, ...overrides } : source, parent.at);

/** An entry is `{isInput, hidden, metadata}`, or the field itself. */
function childFromEntry(parent: InputFieldMetadata, entry: unknown): InputFieldMetadata {
  const overrides: Data = {};
  if (flagOf(member(entry, 'hidden'))) overrides.hidden = true;
  if (flagOf(member(entry, 'isInput')) === false) {
    Object.assign(overrides, { component: { type: SHOWN_VALUE }, customProperties: null, required: false });
  }
  return childOf(parent, member(entry, 'metadata') ?? entry, overrides);
}

/** Finds the children that a setting lists, in the order in which they are drawn. */
export const childrenListedIn = (setting: string): ChildFinder =>
  remembered((input) => inOrder(listOf(input.getSetting(setting)).map((entry) => childFromEntry(input, entry))));

/** The child that one setting describes. It takes the setting's name as its id, and is required if its parent is. */
export function childIn(parent: InputFieldMetadata, setting: string, label: string): InputFieldMetadata {
  const id = parent.isPascalCase ? capitalized(setting) : setting;
  return childOf(parent, asField(parent.getSetting(setting), id, label), { id, required: parent.required });
}

/** Whether any part of a composite's answer is filled in. */
export const hasAnswers = (answer: unknown): answer is Data =>
  isRecord(answer) && Object.values(answer).some((inner) => !isEmpty(inner));
