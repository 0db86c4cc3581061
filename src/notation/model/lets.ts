// The numbers that a model names, as in "let B = 10".
import { quoted } from '../../cone/quoted.ts';
import { constantOf, namedValue, NO_CONSTANTS, type Constants } from '../expression/constant.ts';
import { parseStatement } from '../expression/parse.ts';
import { floatOf, type Value } from '../expression/value.ts';
import { clausesOf, type Clause } from './clauses.ts';
import { checkLength } from './limits.ts';
import { ModelError, partOf, within, type Piece } from './mistake.ts';
import { checkCommas, namesIn } from './syntax.ts';

export interface Let {
  readonly name: string;
  readonly value: number;
  /** What stands after the "=". */
  readonly formula: Piece;
  /** The lets that it is worked out from. With any, it cannot be set by itself. */
  readonly uses: readonly string[];
}

function letOf(body: Piece, constants: Map<string, Value>): Let {
  const { sides, signs } = parseStatement(body.text.replace(':=', ' ='));
  const [named, formula] = sides;
  if (signs.join() !== '=' || named.kind !== 'name')
    throw new ModelError(body, `${quoted(body.text)} does not name a number, as “let B = 10” does.`);
  if (namedValue(named, NO_CONSTANTS) || constants.has(named.name))
    throw new ModelError(partOf(body, named.from, named.to), `${quoted(named.text)} has a value already.`);
  const value = constantOf(formula, constants);
  const uses = namesIn(formula).filter((name) => constants.has(name));
  constants.set(named.name, value);
  return { name: named.name, value: floatOf(value), formula: partOf(body, formula.from), uses };
}

/** A let may use those above it. The rest of the model may use them all. */
export function letsIn(clauses: readonly Clause[]): { lets: Let[]; constants: Constants } {
  const constants = new Map<string, Value>();
  const lets = clauses
    .filter(({ kind }) => kind === 'let')
    .map(({ body }, i, all) => {
      const next = all[i + 1]?.body;
      // "let B = 1,5" was cut at its comma.
      if (next?.from === body.from + body.text.length + 1)
        checkCommas({ ...body, text: `${body.text},${next.text}` });
      return within(body, () => letOf(body, constants));
    });
  return { lets, constants };
}

/** The lets alone, which is quick. A mistake in them throws an InputError. */
export function readLets(text: string): Let[] {
  checkLength(text);
  return letsIn(clausesOf(text)).lets;
}

/** 150000, 0.25 and 1e-30. */
export const numeral = (value: number): string =>
  Math.abs(value) >= 1e7 ? value.toExponential().replace('+', '') : String(value);

/** The same text with other values for some of its lets. */
export function withNumbers(text: string, numbers: Readonly<Record<string, number>>): string {
  return readLets(text)
    .filter(({ name }) => Object.hasOwn(numbers, name))
    .reduceRight(
      (edited, { name, formula }) =>
        edited.slice(0, formula.from) +
        numeral(numbers[name]) +
        edited.slice(formula.from + formula.text.length),
      text,
    );
}
