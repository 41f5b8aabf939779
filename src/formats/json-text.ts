import { printParseErrorCode, visit } from 'jsonc-parser';
import { isList, put, toPointer } from '../definition/data.js';
import { MetadataError, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';

const CAUSES: Record<string, string> = {
  InvalidSymbol: 'this is no JSON; text and keys need double quotes',
  PropertyNameExpected: 'a key in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: 'there is more after its end',
  UnexpectedEndOfString: 'a closing quote is missing',
};

/** JSON takes several levels for each level of fields. */
const LEVELS_PER_FIELD = 8;

/** Reads JSON as people write it, with comments and trailing commas. Throws a `MetadataError` with the line and column of a fault. */
export function parseLoosely(text: string, report: Report): unknown {
  const open: object[] = [[]];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1)!;
    put(parent, isList(parent) ? parent.length : key, value);
  };
  const begin = (value: object): void => {
    add(value);
    enforce('depth', open.push(value) / LEVELS_PER_FIELD);
  };
  visit(
    text.replace(/^\uFEFF/, ''),
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line, _column, path) {
        key = name;
        if (Object.hasOwn(open.at(-1)!, name))
          report(
            'warning',
            toPointer(...path(), name),
            `The key "${name}" is repeated on line ${line + 1}; the last one counts.`,
          );
      },
      onError(code, _offset, _length, line, column) {
        const name = printParseErrorCode(code);
        const cause = /^\s*</.test(text)
          ? 'it looks like HTML'
          : (CAUSES[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase());
        throw new MetadataError(`The metadata is not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}.`);
      },
    },
    { allowTrailingComma: true },
  );
  return (open[0] as unknown[])[0];
}
