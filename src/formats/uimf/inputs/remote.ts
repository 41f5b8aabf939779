import { asText } from '../../../definition/data.js';
import type { Source } from '../../../definition/types.js';
import type { InputReading } from '../input-reading.js';
import { listOf, member, textIn } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';

/** How one parameter of a source is posted: as it is, or as the answer of an input, wrapped or as address text. */
export interface Parameter {
  name: string;
  expression?: string;
  constant?: unknown;
  input?: InputFieldMetadata;
  isText?: boolean;
  /** Keys into the wrapped value, or into the response where there is no input. */
  keys?: string[];
}

/** Choices that another form supplies. */
export interface RemoteChoices {
  form: string;
  input: InputFieldMetadata;
  parameters: Parameter[];
}

/** The form's context holds the last response under `response`, by the lower-cased names of its members. */
const responseMember = (id: string): string => `$context.response[${JSON.stringify(id.toLowerCase())}]`;

function readParameter(written: unknown, reading: InputReading): Parameter | undefined {
  if (typeof written === 'string') {
    const other = reading.other(written);
    return other && { name: other.input.id, isText: true, ...other };
  }
  const name = textIn(written, 'parameter');
  const source = member(written, 'source');
  const type = (textIn(written, 'sourceType') ?? 'request').toLowerCase();
  if (!name) return undefined;
  if (type === 'constant')
    return { name, constant: source, expression: typeof source === 'object' ? undefined : JSON.stringify(source) };
  const path = type === 'path' ? asText(source) : `/${type}/${asText(source)}`;
  const [, root = path.startsWith('../') ? 'request' : '', rest = ''] =
    /^(?:\/(request|response)\/|(?:\.\.?\/)*)([^]*)$/i.exec(path)!;
  const [id = '', ...keys] = rest.split('/');
  if (root.toLowerCase() === 'response') return { name, keys, expression: responseMember(id) };
  const other = reading.other(id, root ? reading.form.inputs : reading.siblings);
  return other && { name, keys, ...other };
}

export function sourceOf(form: string, reading: InputReading): Source {
  const parameters = listOf(reading.get('parameters')).flatMap(
    (written) =>
      readParameter(written, reading) ??
      (reading.warn(`holds ${asText(written).slice(0, 80)}, which names no input of this form.`, 'parameters'), []),
  );
  return {
    name: reading.form.nameSource({ form, input: reading.input, parameters }),
    params: Object.fromEntries(parameters.flatMap(({ name, expression }) => (expression ? [[name, expression]] : []))),
  };
}
