/** Translates .NET's regular expressions, which UIMF servers send, into JavaScript's with the `u` flag. */

const otherCase = (text: string): string => (text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase());

/** One token: an escape, a whole `[class]`, a `(?#comment)`, the start of a special group, or a character. */
const TOKEN =
  /\\[pP]\{[^}]*\}|\\k<\w+>|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?[<']\w+[>']|\(\?>|[^]/gu;

/** Inside a class: a set such as `\w` with any dash after it, another escape, or a letter or a range of letters. */
const CLASS_PART = /(\\[wdsWDS]|\\[pP]\{[^}]*\})(-?)|\\u[\da-fA-F]{4}|\\[^]|(\p{L}-\p{L}|\p{L})/gu;

/** The tokens that JavaScript spells another way. It has no atomic group, so a plain one stands in. */
const RESPELLED = new Map([
  ['\\A', '^'],
  ['\\z', '$'],
  ['\\Z', '$'],
  ['(?>', '(?:'],
]);

/** .NET lets any punctuation be escaped, which JavaScript's `u` flag does not. Such an escape becomes `\uXXXX`. */
function plainEscape(token: string): string {
  if (!/^\\[^\w^$\\.*+?()[\]{}|/]$/.test(token)) return token;
  return `\\u${token.charCodeAt(1).toString(16).padStart(4, '0')}`;
}

function translateClass(token: string, ignoresCase: boolean): string {
  const open = token.startsWith('[^') ? '[^' : '[';
  // In .NET, a `]` that comes first is part of the class.
  const body = token.slice(open.length, -1).replace(/^\]/, '\\]');
  const parts = body.replace(CLASS_PART, (part, set?: string, dash?: string, letters?: string) => {
    // A dash after a set makes no range, and JavaScript wants it escaped.
    if (set) return dash ? `${set}\\-` : set;
    return letters && ignoresCase ? otherCase(letters) + letters : plainEscape(part);
  });
  return `${open}${parts}]`;
}

function translateToken(token: string, ignoresCase: boolean): string {
  if (token.startsWith('(?#')) return '';
  if (token.startsWith("(?'")) return `(?<${token.slice(3, -1)}>`;
  if (token.length > 2 && token.startsWith('[')) return translateClass(token, ignoresCase);
  if (ignoresCase && /^\p{L}$/u.test(token)) return `[${token}${otherCase(token)}]`;
  return RESPELLED.get(token) ?? plainEscape(token);
}

/** A .NET regular expression in JavaScript's spelling. What has no counterpart is left for `RegExp` to refuse. */
export function fromDotNet(pattern: string): string {
  // A field's pattern has no flags, so after a leading `(?i)` each letter is written in both cases.
  const withoutFlag = pattern.replace(/^(\^?)\(\?i\)/, '$1');
  const ignoresCase = withoutFlag !== pattern;
  return withoutFlag.replace(TOKEN, (token) => translateToken(token, ignoresCase));
}
