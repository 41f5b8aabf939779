import { parse, type Node } from '../../../model/expression/parse.js';

const WORDS = new Map(Object.entries({ and: '&&', or: '||', '=': '==', '<>': '!=' }));

/** A `display_on` in the expression language, word for word, so that its author still knows it. */
export const fromDisplayOn = (source: string): string =>
  source.replace(
    /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\p{ID_Continue}+|<>|[=!<>]=+|=/gsu,
    (token) => WORDS.get(token.toLowerCase()) ?? token,
  );

const isJoint = (node: Node): boolean => node.kind === 'operator' && /^(&&|\|\|)$/.test(node.name);

function print(node: Node): string {
  if (node.kind === 'name' && !node.name.startsWith('$')) return node.name;
  if (node.kind === 'literal')
    return typeof node.value === 'string' ? `'${node.value.replace(/['\\]/g, '\\$&')}'` : String(node.value);
  if (node.kind === 'call' || node.kind === 'operator') {
    const {
      name,
      items: [left, right],
    } = node;
    const closed = (inner: Node): string =>
      inner.kind === 'name' || inner.kind === 'literal' || (inner.kind === 'operator' && inner.name === '-')
        ? print(inner)
        : `(${print(inner)})`;
    if (name === 'isEmpty' && left) return `${closed(left)} = ''`;
    if (name === '!' && left!.kind === 'call' && left!.name === 'isEmpty' && left!.items[0])
      return `${closed(left!.items[0])} != ''`;
    if (name === '!' || (name === '-' && !right && left!.kind === 'literal')) return name + closed(left!);
    if (isJoint(node))
      return node.items
        .map((item) => (isJoint(item) && 'name' in item && item.name !== name ? closed(item) : print(item)))
        .join(name === '&&' ? ' and ' : ' or ');
    const compared = (sign: string): string => `${closed(left!)} ${sign} ${closed(right!)}`;
    // Loopar's own reading breaks on `==`, `>=` and `<=`.
    if (/^[<>]=$/.test(name)) return `(${compared(name[0]!)} or ${compared('=')})`;
    if (/^([=!]==?|[<>])$/.test(name)) return compared(name.startsWith('=') ? '=' : name.slice(0, 2));
  }
  throw new RangeError('A display_on has no such part.');
}

/** Nothing where Loopar has no way to say it: it compares fields and values, and joins comparisons. */
export function toDisplayOn(expression: string): string | undefined {
  try {
    return print(parse(expression));
  } catch {
    return undefined;
  }
}
