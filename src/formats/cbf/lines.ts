import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';

// -1.5, .5 or 2e-3
const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** No line has more than 3. The others are kept only for a message to quote. */
const MAX_FIELDS = 30;

export const faultAt = (line: number, cause: string): InputError => new InputError(`Line ${line}: ${cause}`);

/** The lines of a file that hold something, one after another. */
export class Lines {
  /** Of the line that was read last, from 1. */
  number = 0;
  private readonly text: string;
  private readonly pattern = /([^#\r\n]*)[^\r\n]*(?:\r{0,2}\n|\r|$)/y;

  constructor(text: string) {
    this.text = text;
  }

  /** The fields of the next line, or undefined at the end. */
  next(): string[] | undefined {
    while (this.pattern.lastIndex < this.text.length) {
      this.number++;
      const content = this.pattern.exec(this.text)![1].trim();
      if (content) return content.split(/\s+/, MAX_FIELDS);
    }
    return undefined;
  }

  /** The next line, which must have `count` fields. `what` names them for a message. */
  take(count: number, what: string): string[] {
    const fields = this.next();
    if (!fields) throw this.fault(`The file ends where ${what} should follow.`);
    if (fields.length !== count) throw this.fault(`Expected ${what}, but found ${quoted(fields.join(' '))}.`);
    return fields;
  }

  /** The next line as one whole number. */
  count(what: string): number {
    return this.whole(this.take(1, what)[0]);
  }

  whole(field: string): number {
    if (!/^\+?\d+$/.test(field))
      throw this.fault(`Expected a whole number, 0 or more, but found ${quoted(field)}.`);
    if (!Number.isSafeInteger(Number(field))) throw this.fault(`${quoted(field)} is too large.`);
    return Number(field);
  }

  real(field: string): number {
    if (!REAL.test(field)) {
      const hint = field.includes(',') ? ' CBF takes a decimal point, and no commas.' : '';
      throw this.fault(`Expected a number, but found ${quoted(field)}.${hint}`);
    }
    const value = Number(field);
    if (!Number.isFinite(value)) throw this.fault(`${quoted(field)} is too large for a float.`);
    return value;
  }

  fault(cause: string): InputError {
    return faultAt(this.number, cause);
  }
}
