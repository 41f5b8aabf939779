/** Reads the `source` and `parameters` of an input whose choices another form supplies. */
import { asText } from '../../../definition/data.js';
import type { Source } from '../../../definition/types.js';
import type { InputReading } from '../input-reading.js';
import { listOf, member, textIn } from '../members.js';
import type { Parameter } from '../remote-choices.js';

/** The form's context holds the last response under `response`, by the lower-cased names of its members. */
const responseMember = (id: string): string => `$context.response[${JSON.stringify(id.toLowerCase())}]`;

/** `/request/` or `/response/`, or else any number of `./` and `../`; and then the rest. */
const PATH = /^(?:\/(request|response)\/|(?:\.\.?\/)*)([^]*)$/i;

/** Follows a path such as `/response/country/id`, `../country` (at the top of the form) or `country` (a sibling). */
function fromPath(name: string, path: string, reading: InputReading): Parameter | undefined {
  const [, root, rest = ''] = PATH.exec(path)!;
  const [id = '', ...keys] = rest.split('/');
  if (root?.toLowerCase() === 'response') return { name, keys, expression: responseMember(id) };
  const isAtTop = root !== undefined || path.startsWith('../');
  const other = reading.other(id, isAtTop ? reading.form.inputs : reading.siblings);
  return other && { name, keys, ...other };
}

/** A parameter is an input's id, or `{parameter, sourceType, source}`. */
function readParameter(written: unknown, reading: InputReading): Parameter | undefined {
  if (typeof written === 'string') {
    const other = reading.other(written);
    return other && { name: other.input.id, isText: true, ...other };
  }
  const name = textIn(written, 'parameter');
  if (!name) return undefined;
  const source = member(written, 'source');
  const type = (textIn(written, 'sourceType') ?? 'request').toLowerCase();
  if (type === 'constant') {
    return { name, constant: source, expression: typeof source === 'object' ? undefined : JSON.stringify(source) };
  }
  return fromPath(name, type === 'path' ? asText(source) : `/${type}/${asText(source)}`, reading);
}

/** The `source` of a field whose choices come from the form with this id. */
export function sourceOf(form: string, reading: InputReading): Source {
  const parameters: Parameter[] = [];
  for (const written of listOf(reading.get('parameters'))) {
    const parameter = readParameter(written, reading);
    if (parameter) parameters.push(parameter);
    else reading.warn(`holds ${asText(written).slice(0, 80)}, which names no input of this form.`, 'parameters');
  }
  return {
    name: reading.form.nameSource({ form, input: reading.input, parameters }),
    params: Object.fromEntries(parameters.flatMap(({ name, expression }) => (expression ? [[name, expression]] : []))),
  };
}
