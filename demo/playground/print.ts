/** Writes JSON as a person would lay it out. */

const WIDTH = 120;

function oneLine(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(oneLine).join(', ')}]`;
  if (!data || typeof data !== 'object') return JSON.stringify(data);
  const members = Object.entries(data).map(([key, value]) => `${JSON.stringify(key)}: ${oneLine(value)}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

function print(data: unknown, indent: string): string {
  const line = oneLine(data);
  if (!data || typeof data !== 'object' || Object.keys(data).length === 0) return line;
  // The outermost object is always opened, however short it is.
  if (indent && indent.length + line.length <= WIDTH) return line;
  const inner = `${indent}  `;
  const isList = Array.isArray(data);
  const rows = Object.entries(data).map(([key, value]) => {
    const name = isList ? '' : `${JSON.stringify(key)}: `;
    return inner + name + print(value, inner);
  });
  const body = `\n${rows.join(',\n')}\n${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

/** The data as indented JSON, in which what fits on a line stays on one. */
export const printJson = (data: unknown): string => print(JSON.parse(JSON.stringify(data)), '');
