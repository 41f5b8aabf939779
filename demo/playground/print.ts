const WIDTH = 120;

function oneLine(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(oneLine).join(', ')}]`;
  if (!data || typeof data !== 'object') return JSON.stringify(data);
  const members = Object.entries(data).map(([key, value]) => `${JSON.stringify(key)}: ${oneLine(value)}`);
  return members.length ? `{ ${members.join(', ')} }` : '{}';
}

function print(data: unknown, indent: string): string {
  const line = oneLine(data);
  if (!data || typeof data !== 'object' || line.length <= 2 || (indent && indent.length + line.length <= WIDTH))
    return line;
  const isList = Array.isArray(data);
  const rows = Object.entries(data).map(
    ([key, value]) => `${indent}  ${isList ? '' : `${JSON.stringify(key)}: `}${print(value, `${indent}  `)}`,
  );
  return `${isList ? '[' : '{'}\n${rows.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

/** JSON as a person would lay it out: what fits on a line stays on one. */
export const printJson = (data: unknown): string => print(JSON.parse(JSON.stringify(data)), '');
