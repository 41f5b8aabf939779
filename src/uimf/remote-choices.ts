/** Gets the choices of an input from another form of the same server. */
import { isList, own, put, type Data } from '../definition/data.js';
import { wrap } from '../formats/uimf/input-type.js';
import { toChoice } from '../formats/uimf/inputs/choices.js';
import type { Parameter, RemoteChoices } from '../formats/uimf/remote-choices.js';
import { member } from '../formats/uimf/members.js';
import type { InputFieldMetadata } from '../formats/uimf/metadata.js';
import { textOfAnswer, wireValueOf } from '../formats/uimf/values.js';
import type { OptionSource } from '../model/form-model.js';
import type { Server } from './server.js';

/** The components that show all their choices, and so never search. */
const LISTING_COMPONENTS = ['dropdown', 'radio', 'checkbox-list'];

/** A parameter as it is posted. `found` is what its expression has given. */
function valueOf({ expression, constant, input, isText, keys = [] }: Parameter, found: unknown): unknown {
  if (!expression) return constant;
  if (input && isText) return textOfAnswer(input, found) || null;
  return keys.reduce(member, input ? wireValueOf(input, found) : found);
}

/** What the other form is asked for: the choices with these values, those that match a query, or all. */
function questionFor(input: InputFieldMetadata, query: unknown, values: unknown): Data {
  if (values) return { ids: wrap(input, { items: values }) };
  if (!LISTING_COMPONENTS.includes(input.type.toLowerCase())) return { query };
  return input.generation === 2 ? { getAll: true } : {};
}

/** A source of options that runs another form. */
export function sourceFor({ form, input, parameters }: RemoteChoices, server: Server): OptionSource {
  return async ({ query, params, values, signal }) => {
    const inputs: Data = wrap(input, questionFor(input, query, values));
    for (const parameter of parameters) {
      put(inputs, parameter.name, valueOf(parameter, own(params, parameter.name)) ?? null);
    }
    const response = await server.run({ id: form, isPascalCase: input.isPascalCase }, inputs, signal);
    const items = response.get('items');
    if (items !== null && !isList(items)) throw new TypeError(`The form "${form}" answered with no "items".`);
    return (items ?? []).map(toChoice);
  };
}
