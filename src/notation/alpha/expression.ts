// The value of one entry. Each message continues a sentence that begins with the entry.
import { E, PI } from '../../cone/approximation/real.ts';
import { InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS } from '../../cone/limits.ts';
import { readLiteral } from '../expression/literal.ts';
import { tokensOf } from './tokens.ts';
import { combine, exactly, logarithm, power, type Value } from '../expression/value.ts';

const MAX_LENGTH = 200;
const MAX_TOKENS = 32;

const EULER: Value = { number: E, kind: 'irrational' };
const CONSTANTS = new Map<string, Value>([
  ['pi', { number: PI, kind: 'irrational' }],
  ['e', EULER],
]);

const root = (degree: Value, x: Value): Value => power(x, combine(exactly(1n), 'div', degree));
const quotient = (a: Value, b: Value): Value => combine(a, 'div', b);

const FUNCTIONS = new Map<string, (...values: Value[]) => Value>([
  ['sqrt', (x) => root(exactly(2n), x)],
  ['cbrt', (x) => root(exactly(3n), x)],
  ['exp', (x) => power(EULER, x)],
  ['ln', logarithm],
  ['log', logarithm],
  ['log2', (x) => quotient(logarithm(x), logarithm(exactly(2n)))],
  ['log10', (x) => quotient(logarithm(x), logarithm(exactly(10n)))],
]);

/** These take two arguments in a row, as in LaTeX. */
const MACROS = new Map([
  ['frac', quotient],
  ['root', root],
]);

/** Number types, as in np.float64(0.2) and Fraction(1, 3). */
const TYPE = /^(?:(?:float|int)\d*|decimal|fraction|rational|big)$/;

const isNumber = (token = ''): boolean => /^\.?\d/.test(token);

function unexpected(token: string | undefined): InputError {
  if (token === undefined) return new InputError('is incomplete: a number or a closing bracket is missing.');
  if (token === ',') return new InputError('holds a list. Give one flat list, with nothing done to it.');
  if (/^(?:nan|na|inf|infty|infinity|∞)$/.test(token)) return new InputError('is not a finite number.');
  if (isNumber(token) || token === '(' || token === 'frac')
    return new InputError('holds two numbers. Put a comma between entries, or * or + between parts of one.');
  return new InputError('is not a number. Write entries like 3, 0.25, 1/3, 40%, pi or sqrt(2).');
}

class Parser {
  private readonly tokens: string[];

  constructor(tokens: string[]) {
    this.tokens = tokens;
  }

  whole(): Value {
    const value = this.sum();
    if (this.tokens.length > 0) throw unexpected(this.tokens[0]);
    return value;
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }

  private sum(): Value {
    for (let value = this.product(); ;) {
      if (this.take('+')) value = combine(value, 'add', this.product());
      else if (this.take('-')) value = combine(value, 'sub', this.product());
      else return value;
    }
  }

  private product(): Value {
    for (let value = this.factor(), divided = false; ;) {
      const next = this.tokens[0];
      const implied = CONSTANTS.has(next) || FUNCTIONS.has(next) || next === 'root';
      if (divided && (implied || next === '/'))
        throw new InputError('is ambiguous. Use brackets to show what is divided by what.');
      if (!implied && !this.take('*') && !this.take('/')) return value;
      divided = next === '/';
      value = combine(value, divided ? 'div' : 'mul', this.factor());
    }
  }

  private factor(): Value {
    if (this.take('-')) return combine(exactly(0n), 'sub', this.factor());
    if (this.take('+')) return this.factor();
    const value = this.atom();
    if (this.take('^')) return power(value, this.factor());
    if (!this.take('%')) return value;
    return { ...quotient(value, exactly(100n)), lastDigit: value.lastDigit?.div(100) };
  }

  private atom(): Value {
    const token = this.tokens.shift();
    if (token === undefined) throw unexpected(token);
    if (isNumber(token)) return readLiteral(token);
    if (token === '(') return this.closed(this.sum());
    if (TYPE.test(token) && this.take('(')) {
      const first = this.sum();
      return this.closed(/^[fr].*ion/.test(token) && this.take(',') ? quotient(first, this.sum()) : first);
    }
    const value =
      CONSTANTS.get(token) ??
      FUNCTIONS.get(token)?.(this.atom()) ??
      MACROS.get(token)?.(this.atom(), this.atom());
    if (!value) throw unexpected(token);
    return value;
  }

  private closed(value: Value): Value {
    if (!this.take(')')) throw unexpected(this.tokens[0]);
    return value;
  }
}

export function evaluate(entry: string): Value {
  if (entry.length > MAX_LENGTH)
    throw new InputError(`is too long: an entry can have at most ${MAX_DIGITS} digits.`);
  if (/\.\.|…|\\[lc]?dots/.test(entry))
    throw new InputError('leaves something out. Write every entry, and a repeating decimal as a fraction.');
  const tokens = tokensOf(entry);
  if (tokens.length > MAX_TOKENS) throw new InputError('is too long a formula. Work part of it out first.');
  return new Parser(tokens).whole();
}
