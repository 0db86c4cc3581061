import { NotationError, type Span } from './syntax.ts';
import { tokensOf, type Token } from './tokens.ts';

/** A place in the tokens of a text, which moves forward as they are taken. */
export class Cursor {
  private readonly source: string;
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(source: string) {
    this.source = source;
    this.tokens = tokensOf(source);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** Whether the next token is one of these symbols. */
  sees(...symbols: string[]): boolean {
    const token = this.peek();
    return token?.kind === 'symbol' && symbols.includes(token.value);
  }

  take(): Token {
    const token = this.peek();
    if (!token)
      throw new NotationError(this.since(0), 'is incomplete: a number or a name is missing at its end.');
    this.index++;
    return token;
  }

  /** Where the next token starts. */
  get position(): number {
    return this.peek()?.from ?? this.source.length;
  }

  /** The text from `from` to the end of the last token taken. */
  since(from: number): Span {
    const to = Math.max(from, this.tokens[this.index - 1]?.to ?? 0);
    return { from, to, text: this.source.slice(from, to) };
  }

  /** Whether a comma comes before the bracket that was just opened closes. */
  hasCommaAhead(): boolean {
    let depth = 0;
    for (let i = this.index; i < this.tokens.length && depth >= 0; i++) {
      const { value } = this.tokens[i];
      if (depth === 0 && (value === ',' || value === ';')) return true;
      depth += Number('([{'.includes(value)) - Number(')]}'.includes(value));
    }
    return false;
  }
}
