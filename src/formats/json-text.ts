/** The lenient JSON parser. It is loaded only for text that `JSON.parse` refuses, or would change in silence. */
import { printParseErrorCode, visit, type JSONVisitor, type ParseErrorCode } from 'jsonc-parser';
import { isList, put, toPointer } from '../definition/data.js';
import { MetadataError, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { readLongNumber, wouldRound } from './long-numbers.js';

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

/** The parser's error in words. One that `CAUSES` lacks is spelled out from its name. */
function causeOfFault(code: ParseErrorCode, text: string): string {
  if (/^\s*</.test(text)) return 'it looks like HTML';
  const name = printParseErrorCode(code);
  return CAUSES[name] ?? name.replace(/\B[A-Z]/g, ' $&').toLowerCase();
}

/**
 * Reads JSON as people write it, with comments and trailing commas.
 * Throws a `MetadataError` with the line and column of a fault.
 */
export function parseLoosely(text: string, report: Report, rounds?: boolean): unknown {
  const json = text.replace(/^\uFEFF/, '');
  const results: unknown[] = [];
  /** The objects and arrays that have begun and not ended, outermost first. */
  const open: object[] = [results];
  let key = '';

  function add(value: unknown): void {
    const parent = open.at(-1)!;
    put(parent, isList(parent) ? parent.length : key, value);
  }

  function begin(value: object): void {
    add(value);
    open.push(value);
    enforce('depth', open.length / LEVELS_PER_FIELD);
  }

  function end(): void {
    open.pop();
  }

  const visitor: JSONVisitor = {
    onObjectBegin: () => begin({}),
    onArrayBegin: () => begin([]),
    onObjectEnd: end,
    onArrayEnd: end,
    onLiteralValue(value: unknown, offset, length, _line, _column, path) {
      const written = typeof value === 'number' && json.slice(offset, offset + length);
      add(written && wouldRound(written) ? readLongNumber(written, toPointer(...path()), report, rounds) : value);
    },
    onObjectProperty(name, _offset, _length, line, _column, path) {
      key = name;
      if (!Object.hasOwn(open.at(-1)!, name)) return;
      const warning = `The key "${name}" is repeated on line ${line + 1}; the last one counts.`;
      report('warning', toPointer(...path(), name), warning);
    },
    onError(code, _offset, _length, line, column) {
      const cause = causeOfFault(code, text);
      throw new MetadataError(`The metadata is not valid JSON at line ${line + 1}, column ${column + 1}: ${cause}.`);
    },
  };
  visit(json, visitor, { allowTrailingComma: true });
  return results[0];
}
