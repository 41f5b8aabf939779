import { isList, own, put, type Data } from '../definition/data.js';
import { wrap } from '../formats/uimf/input-type.js';
import { toChoice } from '../formats/uimf/inputs/choices.js';
import type { Parameter, RemoteChoices } from '../formats/uimf/remote-choices.js';
import { member } from '../formats/uimf/members.js';
import { textOfAnswer, wireValueOf } from '../formats/uimf/values.js';
import type { OptionSource } from '../model/form-model.js';
import type { Server } from './server.js';

function valueOf({ expression, constant, input, isText, keys = [] }: Parameter, found: unknown): unknown {
  if (!expression) return constant;
  if (input && isText) return textOfAnswer(input, found) || null;
  return keys.reduce(member, input ? wireValueOf(input, found) : found);
}

/** A source of options that runs another form. */
export const sourceFor =
  ({ form, input, parameters }: RemoteChoices, server: Server): OptionSource =>
  async ({ query, params, values, signal }) => {
    const isSearch = !/^(dropdown|radio|checkbox-list)$/i.test(input.type);
    const asked = values
      ? { ids: wrap(input, { items: values }) }
      : isSearch
        ? { query }
        : input.generation === 2
          ? { getAll: true }
          : {};
    const inputs: Data = wrap(input, asked);
    for (const parameter of parameters)
      put(inputs, parameter.name, valueOf(parameter, own(params, parameter.name)) ?? null);
    const items = (await server.run({ id: form, isPascalCase: input.isPascalCase }, inputs, signal)).get('items');
    if (items !== null && !isList(items)) throw new TypeError(`The form "${form}" answered with no "items".`);
    return (items ?? []).map(toChoice);
  };
