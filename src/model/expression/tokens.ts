/** Splits source text into tokens. The pattern is given, as other languages than ours are read with it too. */
import { enforce } from '../../definition/limits.js';

/** Reads an expression a token at a time. */
export class Tokens {
  /** The one that stands next; empty at the end. */
  token = '';
  #end = 0;

  /** `pattern` is sticky, and its first group is the token. */
  constructor(
    readonly source: string,
    readonly pattern: RegExp,
  ) {
    enforce('expression', source.length);
    this.next();
  }

  /** The index at which `token` begins. */
  get start(): number {
    return this.#end - this.token.length;
  }

  /** Moves on, and returns the token that it has passed. */
  next(): string {
    const { token, pattern } = this;
    pattern.lastIndex = this.#end;
    this.token = pattern.exec(this.source)![1]!;
    this.#end = pattern.lastIndex;
    return token;
  }

  /** Throws an error that names `token` and its place. */
  unexpected(): never {
    throw new SyntaxError(
      this.token ? `"${this.token}" is unexpected at character ${this.start + 1}.` : 'It ends too soon.',
    );
  }
}
