/**
 * Reads Markdown in a time that is in step with its length. The parser searches the rest of a paragraph for the end of
 * each mark that opens, so thousands that never close would take minutes. Its work is counted, and cut off.
 */
import { getDefaults, Lexer, Tokenizer, type Links, type Token, type Tokens } from 'marked';

// Work is counted in characters that are looked at. Ordinary text takes fewer than ten for each of its own.
const WORK_FOR_ANY_TEXT = 500_000;
const WORK_PER_CHARACTER = 25;
/** Short rows of a table are filled up with empty cells, which no character pays for. */
const WORK_PER_CELL = 25;

/** What the parser searches for the `@` of an email address, at each step. */
const LEADING_WORD = /^[\w.!#$%&'*+/=?`{|}~-]*/;
const LEADING_ADDRESS = /^(?:(?:https?|ftp):\/\/|www\.)[^\s<]*/i;
/** The parser takes these off the end of an address one at a time, and reads it again after each. */
const END_MARKS = /[?!.,:;*_'"~)]/g;

type Spend = (work: number) => void;

class CountingTokenizer extends Tokenizer {
  constructor(readonly spend: Spend) {
    super();
  }

  /** Counts the search for the end of a mark that `text` opens with, where none was found. */
  #searched<Found>(text: string, opening: RegExp, found: Found): Found {
    if (!found && opening.test(text)) this.spend(text.length);
    return found;
  }

  override emStrong(text: string, masked: string, before = ''): Tokens.Em | Tokens.Strong | undefined {
    // An underscore inside a word opens nothing.
    const opening = /[\p{L}\p{N}]/u.test(before) ? /^\*+\S/ : /^[*_]+\S/;
    return this.#searched(text, opening, super.emStrong(text, masked, before));
  }

  override del(text: string, masked: string, before?: string): Tokens.Del | undefined {
    return this.#searched(text, /^~+\S/, super.del(text, masked, before));
  }

  override codespan(text: string): Tokens.Codespan | undefined {
    return this.#searched(text, /^`/, super.codespan(text));
  }

  override tag(text: string): Tokens.Tag | undefined {
    return this.#searched(text, /^<[!?a-z]/i, super.tag(text));
  }

  /** It is tried after a link with its own address. */
  override reflink(text: string, links: Links): Tokens.Link | Tokens.Image | Tokens.Text | undefined {
    const token = super.reflink(text, links);
    const link = token && 'href' in token ? token : undefined;
    // Each use of a reference writes its whole address out.
    if (link) this.spend(link.href.length + (link.title?.length ?? 0));
    // A short label in brackets, as in "see [1]", ends the search at once.
    this.#searched(text, /^!?\[(?![^[\]`\\]{0,200}\](?![([]))/, link);
    return token;
  }

  override url(text: string): Tokens.Link | undefined {
    const address = LEADING_ADDRESS.exec(text)?.[0] ?? '';
    this.spend(address.length * (address.match(END_MARKS)?.length ?? 0));
    return super.url(text);
  }

  override inlineText(text: string): Tokens.Text | undefined {
    this.spend(LEADING_WORD.exec(text)![0].length);
    return super.inlineText(text);
  }
}

/** Nested parts are read again at each level. */
class CountingLexer extends Lexer {
  constructor(readonly spend: Spend) {
    super({ ...getDefaults(), tokenizer: new CountingTokenizer(spend) });
  }

  override blockTokens<List extends Token[]>(text: string, tokens?: List, isClipped?: boolean): List {
    this.spend(text.length);
    return super.blockTokens(text, tokens, isClipped) as List;
  }

  override inline(text: string, tokens?: Token[]): Token[] {
    this.spend(WORK_PER_CELL);
    return super.inline(text, tokens);
  }

  override inlineTokens(text: string, tokens?: Token[]): Token[] {
    this.spend(text.length);
    return super.inlineTokens(text, tokens);
  }
}

/** The tokens of GitHub's Markdown. Throws a `RangeError` for a text that takes too much work for its length. */
export function readMarkdown(text: string): Token[] {
  let workLeft = WORK_FOR_ANY_TEXT + WORK_PER_CHARACTER * text.length;
  const lexer = new CountingLexer((work) => {
    workLeft -= work;
    if (workLeft < 0) throw new RangeError('The Markdown is too tangled to read.');
  });
  return lexer.lex(text);
}
