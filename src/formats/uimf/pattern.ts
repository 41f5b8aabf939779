const otherCase = (text: string): string => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

const TOKEN =
  /\\[pP]\{[^}]*\}|\\k<\w+>|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?[<']\w+[>']|\(\?>|[^]/gu;
const ANCHORS = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['\\Z', '$'],
  ['(?>', '(?:'],
]);

/** .NET lets any punctuation be escaped, which JavaScript's `u` flag does not. */
const plainEscape = (token: string): string =>
  /^\\[^\w^$\\.*+?()[\]{}|/]$/.test(token) ? `\\u${token.charCodeAt(1).toString(16).padStart(4, '0')}` : token;

function toClass(token: string, ignoresCase: boolean): string {
  const [, open, body] = /^(\[\^?)([^]*)\]$/.exec(token)!;
  const parts = body!
    .replace(/^\]/, '\\]')
    .replace(
      /(\\[wdsWDS]|\\[pP]\{[^}]*\})(-?)|\\u[\da-fA-F]{4}|\\[^]|(\p{L}-\p{L}|\p{L})/gu,
      (part, set?: string, dash?: string, letters?: string) =>
        set ? set + (dash && '\\-') : letters && ignoresCase ? `${otherCase(letters)}${letters}` : plainEscape(part),
    );
  return `${open}${parts}]`;
}

/** A .NET regular expression in JavaScript's spelling. What has no counterpart is left for `RegExp` to refuse. */
export function fromDotNet(pattern: string): string {
  const [, start = '', rest] = /^(\^?)\(\?i\)([^]*)$/.exec(pattern) ?? [];
  const ignoresCase = rest !== undefined;
  return (ignoresCase ? start + rest : pattern).replace(TOKEN, (token) => {
    if (token.startsWith('(?#')) return '';
    if (token.startsWith("(?'")) return `(?<${token.slice(3, -1)}>`;
    if (token.length > 2 && token.startsWith('[')) return toClass(token, ignoresCase);
    if (ignoresCase && /^\p{L}$/u.test(token)) return `[${token}${otherCase(token)}]`;
    return ANCHORS.get(token) ?? plainEscape(token);
  });
}
