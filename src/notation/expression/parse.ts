// The one reader of expressions, by recursive descent. From the loosest binding to the tightest:
// statement (a ≤ b), sum (a + b), product (a·b, a/b, 2x), signed (−a), power (a^b), atom.
import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';
import { Cursor } from './cursor.ts';
import { PREFIX_FUNCTIONS, SPACED_FUNCTIONS } from './spellings.ts';
import {
  NotationError,
  type Call,
  type Expression,
  type Multiplicand,
  type Sign,
  type Statement,
  type Summand,
} from './syntax.ts';
import type { Token } from './tokens.ts';

const MAX_TEXT = 100_000;
const MAX_DEPTH = 50;

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '|': '|', '‖': '‖' }));
const ROOTS = new Map(Object.entries({ '√': '2', '∛': '3', '∜': '4' }));
const SIGNS = new Map<string, Sign>([
  ['<=', '<='],
  ['<', '<='],
  ['>=', '>='],
  ['>', '>='],
  ['=', '='],
  ['in', 'in'],
]);

/** The innermost open bracket. In `[1 2 3]`, which has no comma, spaces separate the items. */
interface Bracket {
  readonly closer: string;
  readonly bySpaces: boolean;
}

function misplaced(token: Token): NotationError {
  if (token.value === '…') return new NotationError(token, 'leaves something out. Write every part.');
  if (['\\prod', '\\sum', '∏', '∑'].includes(token.value))
    return new NotationError(token, 'runs over an index. Write every part out.');
  if (token.value === '≠') return new NotationError(token, 'is not convex. Use <=, >= or =.');
  if (')]}'.includes(token.value)) return new NotationError(token, 'closes no bracket, or an empty one.');
  if (token.value.startsWith('\\')) return new NotationError(token, 'is not a LaTeX command that is read.');
  return new NotationError(token, 'is out of place here.');
}

class Parser {
  private readonly cursor: Cursor;
  private bracket: Bracket = { closer: '', bySpaces: false };
  private depth = 0;

  constructor(source: string) {
    if (source.length > MAX_TEXT)
      throw new InputError(`The text is too long: the limit is ${grouped(MAX_TEXT)} characters.`);
    this.cursor = new Cursor(source);
    if (!this.cursor.peek()) throw new InputError('An expression is missing.');
  }

  statement(): Statement {
    const { cursor } = this;
    const from = cursor.position;
    const sides = [this.side()];
    const typed: string[] = [];
    while (cursor.sees(...SIGNS.keys())) {
      typed.push(cursor.take().value);
      sides.push(this.side());
    }
    if (cursor.peek()) throw misplaced(cursor.take());
    const strict = typed.includes('<') || typed.includes('>');
    return { ...cursor.since(from), sides, signs: typed.map((sign) => SIGNS.get(sign)!), strict };
  }

  private side(): Expression {
    const from = this.cursor.position;
    const items = [this.sum()];
    while (this.cursor.sees(',')) {
      this.cursor.take();
      items.push(this.sum());
    }
    return items.length === 1 ? items[0] : { kind: 'list', items, ...this.cursor.since(from) };
  }

  private sum(): Expression {
    const { cursor } = this;
    const from = cursor.position;
    const parts: Summand[] = [];
    do {
      const sign = cursor.sees('+', '-') ? cursor.take().value : '+';
      parts.push({ negative: sign === '-', operand: this.product() });
    } while (cursor.sees('+', '-') && !this.startsItem(!cursor.peek(1)?.spaced));
    if (parts.length === 1 && !parts[0].negative) return parts[0].operand;
    return { kind: 'sum', parts, ...cursor.since(from) };
  }

  /** Whether the next token begins another item, as in `[x y]` and `[x -y]`. */
  private startsItem(isOperand: boolean): boolean {
    return isOperand && this.bracket.bySpaces && this.cursor.peek()!.spaced;
  }

  private startsOperand(): boolean {
    const token = this.cursor.peek();
    if (!token || token.value === this.bracket.closer) return false;
    return token.kind !== 'symbol' || this.cursor.sees('frac', ...CLOSERS.keys(), ...ROOTS.keys());
  }

  private product(): Expression {
    const { cursor } = this;
    const from = cursor.position;
    const parts: Multiplicand[] = [{ divides: false, operand: this.signed() }];
    for (;;) {
      if (cursor.sees('*', '/')) {
        const divides = cursor.take().value === '/';
        parts.push({ divides, operand: this.signed() });
      } else if (this.startsOperand() && !this.startsItem(true)) {
        parts.push({ divides: false, operand: this.juxtaposed(parts, from) });
      } else break;
    }
    return parts.length === 1 ? parts[0].operand : { kind: 'product', parts, ...cursor.since(from) };
  }

  /** A factor with no sign before it, as the x of 2x. What could be read in two ways is refused. */
  private juxtaposed(before: readonly Multiplicand[], from: number): Expression {
    const next = this.cursor.peek()!;
    const last = before.at(-1)!;
    const operand = this.power();
    const fail = (predicate: string) => new NotationError(this.cursor.since(from), predicate);
    const followsNumber = last.operand.kind === 'number';
    // 2 3, 1\frac{1}{2} and 0.(3), but not 2\frac{x}{y} or 2(3 + x).
    const isNumeral = /^(?:\\[a-z]*frac)?[\d.\s(){}]+$/.test(operand.text);
    if (followsNumber && (next.kind === 'number' || isNumeral))
      throw fail('holds two numbers. Put a comma between entries, or * or + between parts of one.');
    if (next.kind === 'number') throw fail('has a number right after a factor. Put * or ^ before it.');
    // Everyone reads 1/2 x as half of x. They differ over 1/2x and 1/x y.
    const isCoefficient = before.length === 2 && before[0].operand.kind === 'number' && followsNumber;
    if (last.divides && !(isCoefficient && next.spaced))
      throw fail('is ambiguous. Use brackets to show what is divided by what.');
    return operand;
  }

  private signed(): Expression {
    if (!this.cursor.sees('+', '-')) return this.power();
    const sign = this.cursor.take();
    const operand = this.deeper(sign, () => this.signed());
    if (sign.value === '+') return operand;
    return { kind: 'sum', parts: [{ negative: true, operand }], ...this.cursor.since(sign.from) };
  }

  private power(): Expression {
    const from = this.cursor.position;
    const base = this.inPercent(this.atom());
    if (!this.cursor.sees('^')) return base;
    const exponent = this.deeper(this.cursor.take(), () => this.signed());
    return { kind: 'power', base, exponent, ...this.cursor.since(from) };
  }

  /** (100/3)%. A plain number has taken its sign already. */
  private inPercent(operand: Expression): Expression {
    if (operand.kind === 'number' && operand.percent) return operand;
    if (!this.cursor.sees('%')) return operand;
    const percent: Expression = { ...this.cursor.take(), kind: 'number', digits: '1', percent: true };
    const parts = [operand, percent].map((part) => ({ divides: false, operand: part }));
    return { kind: 'product', parts, ...this.cursor.since(operand.from) };
  }

  private deeper<T>(token: Token, read: () => T): T {
    this.depth++;
    if (this.depth > MAX_DEPTH)
      throw new NotationError(token, `is nested too deeply: the limit is ${MAX_DEPTH} brackets.`);
    const result = read();
    this.depth--;
    return result;
  }

  private atom(): Expression {
    const token = this.cursor.take();
    if (token.kind === 'number') return this.percent(token);
    if (token.kind === 'name') return this.named(token);
    if (token.value === 'frac') return this.fraction(token);
    if (ROOTS.has(token.value)) return this.root(token);
    if (token.value === '|' || token.value === '‖') return this.bars(token);
    if (!CLOSERS.has(token.value)) throw misplaced(token);
    const items = this.enclosed(token, () => this.sum());
    // MATLAB's transpose, as in [1 2 3]'.
    if (token.value === '[' && this.cursor.sees("'")) this.cursor.take();
    const span = this.cursor.since(token.from);
    return items.length === 1 && token.value !== '['
      ? { ...items[0], ...span }
      : { kind: 'list', items, ...span };
  }

  private percent({ value: digits, from }: Token): Expression {
    const percent = this.cursor.sees('%');
    if (percent) this.cursor.take();
    return { kind: 'number', digits, percent, ...this.cursor.since(from) };
  }

  /** The operand of a root or a fraction, which takes no power with it: √x² is (√x)². */
  private operand(token: Token): Expression {
    return CLOSERS.has(this.cursor.peek()?.value ?? '') ? this.atom() : this.deeper(token, () => this.atom());
  }

  private fraction(token: Token): Expression {
    const above = { divides: false, operand: this.operand(token) };
    const below = { divides: true, operand: this.operand(token) };
    return { kind: 'product', parts: [above, below], ...this.cursor.since(token.from) };
  }

  private root(token: Token): Expression {
    const hasDegree = token.text === '\\sqrt' && this.cursor.sees('[');
    const degree: Expression = hasDegree
      ? this.atom()
      : { ...this.cursor.since(token.from), kind: 'number', digits: ROOTS.get(token.value)! };
    const radicand = this.operand(token);
    if (!hasDegree && token.value === '√') return this.call(token, 'sqrt', [radicand]);
    return this.call(token, 'root', [radicand, degree]);
  }

  private bars(token: Token): Expression {
    const items = this.enclosed(token, () => this.sum());
    const span = this.cursor.since(token.from);
    const inside: Expression = items.length === 1 ? items[0] : { kind: 'list', items, ...span };
    if (!this.cursor.sees('_')) return this.call(token, token.value === '|' ? 'abs' : 'norm', [inside]);
    return this.call(token, 'norm', [inside, this.operand(this.cursor.take())]);
  }

  private call(token: Token, name: string, args: Expression[], keywords = new Map()): Call {
    return { kind: 'call', name, args, keywords, ...this.cursor.since(token.from) };
  }

  /** One letter before a bracket multiplies it, as in x(y + 1), unless it looks like f(…) or u(x). */
  private isCalled({ value }: Token): boolean {
    const { cursor } = this;
    if (cursor.sees('{')) return value === 'abs' || value === 'norm';
    if (!cursor.sees('(')) return false;
    if (PREFIX_FUNCTIONS.has(value.toLowerCase()) || SPACED_FUNCTIONS.has(value.toLowerCase())) return true;
    if (cursor.peek()!.spaced || value === 'pi') return false;
    // x, x1 or x_1.
    const isLetter = /^.(?:_?\d+)?$/u.test(value);
    return !isLetter || 'fgh'.includes(value) || [')', ','].includes(cursor.peek(2)?.value ?? '');
  }

  private named(token: Token): Expression {
    const { cursor } = this;
    const name = token.value.toLowerCase();
    if (this.isCalled(token) && cursor.peek(1)?.value === ')') {
      cursor.take();
      cursor.take();
      return this.call(token, name, []);
    }
    if (this.isCalled(token)) {
      const keywords = new Map<string, Expression>();
      const args = this.enclosed(cursor.take(), () => {
        if (cursor.peek()?.kind !== 'name' || cursor.peek(1)?.value !== '=') return [this.sum()];
        const keyword = cursor.take().value;
        cursor.take();
        keywords.set(keyword, this.sum());
        return [];
      });
      return this.call(token, name, args.flat(), keywords);
    }
    if (PREFIX_FUNCTIONS.has(name) && this.startsOperand())
      return this.call(token, name, [this.operand(token)]);
    return { kind: 'name', name: token.value, ...cursor.since(token.from) };
  }

  /** The items up to the bracket that closes `opener`. */
  private enclosed<T>(opener: Token, item: () => T): T[] {
    const { cursor, bracket: outer } = this;
    const closer = CLOSERS.get(opener.value)!;
    this.bracket = { closer, bySpaces: closer === ']' && !cursor.hasCommaAhead() };
    const items: T[] = [];
    do {
      items.push(this.deeper(opener, item));
      if (!cursor.peek())
        throw new NotationError(cursor.since(opener.from), `lacks its closing bracket, ${closer}.`);
      if (cursor.sees(',', ';')) cursor.take();
      else if (!cursor.sees(closer) && !this.startsItem(true)) throw misplaced(cursor.take());
    } while (!cursor.sees(closer));
    cursor.take();
    this.bracket = outer;
    return items;
  }
}

/** Reads an expression, or several with signs between them. A mistake throws an InputError. */
export const parseStatement = (source: string): Statement => new Parser(source).statement();

export function parseExpression(source: string): Expression {
  const statement = parseStatement(source);
  if (statement.signs.length > 0) throw new NotationError(statement, 'is a comparison, not an expression.');
  return statement.sides[0];
}
