// The value of one entry of a list. It holds no variable, so it can be spelled more freely than an expression.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { MAX_DIGITS } from '../../cone/limits.ts';
import { quoted } from '../../cone/quoted.ts';
import { constantOf, NO_NUMBER } from '../expression/constant.ts';
import { parseExpression } from '../expression/parse.ts';
import { NotationError } from '../expression/syntax.ts';
import type { Value } from '../expression/value.ts';

const MAX_LENGTH = 200;

/** Of R, JavaScript and C: 1L, 1n, 1.5f. Not a small l, which is more likely a mistyped 1. */
const TYPE_SUFFIX = /(?<=[\d.])[Lnf]$/;

const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  // '1/4', and the "0.75" of Decimal("0.75").
  [/^(["'`])(.*)\1$/, '$2'],
  [/\((["'])([^"']*)\1\)/g, '($2)'],
  // math.pi, M_PI and \mathrm{e}.
  [/\b(?:np|numpy|jnp|math|cmath|sp|sympy|torch|fractions|decimal|base|mathconstants)\.|\bm_/g, ''],
  [/\\(?:mathrm|operatorname|(?=e\b))\b/g, ''],
  // Mathematica's Sqrt[2], but not LaTeX's \sqrt[3]{2}.
  [/(?<!\\sqrt ?)\[([^[\]]*)\]/g, '($1)'],
  [/(?<!\\sqrt ?)\[([^[\]]*)\]/g, '($1)'],
  // The marks of precision and exponent in Mathematica, Julia and Fortran: 1.5`20, 2*^3, 1f0, 1d-3.
  [/(?<=[\d.])`[\d.]*/g, ''],
  [/(?<=[\d.])(?:\*\^|[fd](?=[+-]?\d))/g, 'e'],
  // sqrt2, ln2 and 2eπ.
  [/(?<=sqrt|cbrt|exp|ln)(?=\d)|(?=π)/g, ' '],
  // frac(1)(2) and root(3)(8).
  [/(?<![\\a-z])frac(?![a-z])/g, '\\frac'],
  [/\\?\broot ?[({](\d+)[)}]/g, '\\sqrt[$1]'],
];

/** What each finds, and how the message goes on. */
const REFUSALS: readonly (readonly [RegExp, string])[] = [
  // 0.333…, 1..9 and \dots.
  [/\.\.|…|\\[lc]?dots/, 'leaves something out. Write every entry, and a repeating decimal as a fraction.'],
  // 1/2/3, which may be a date, and 1/2 pi.
  [/\d ?\/ ?[\d.]+(?: ?\/[^/]| [a-zπ√])/i, 'is ambiguous. Use brackets to show what is divided by what.'],
  // [1]*3 and 3*[1].
  [
    /^\[[\d./ ]+\] ?\*(?!\*)|\* ?\[[\d./ ]+\]$/,
    'repeats a list inside a list. Join the two with +, as in [1]*3 + [2].',
  ],
];

const NOT_A_NUMBER = 'is not a number. Write entries like 3, 0.25, 1/3, 40%, pi or sqrt(2).';

/** Why the entry has no value, as the rest of a sentence that begins with it. */
function causeOf(error: InputError, spelled: string): string {
  // R's missing value: NA.
  if (spelled === 'na') return 'is not a finite number.';
  if (!(error instanceof NotationError)) return NOT_A_NUMBER;
  // These speak of one word or sign in the entry: "stands where a number is needed", "is out of place".
  const isOfPart =
    error.predicate === NO_NUMBER ||
    /^(?:is out of place|is a comparison|has a number)/.test(error.predicate);
  return isOfPart ? NOT_A_NUMBER : error.predicate;
}

/** The entry as the expression reader knows it. */
export function spelledEntry(typed: string): string {
  // Mathematical letters and digits, such as 𝜋 and 𝟐, but not the small digits of 2².
  const plain = typed
    .replace(TYPE_SUFFIX, '')
    .replace(/[\u{1d400}-\u{1d7ff}ℯⅇ]/gu, (sign) => sign.normalize('NFKC'));
  return SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), plain.toLowerCase());
}

/** `subject` starts any message: "Entry 2". */
export function entryValue(subject: string, typed: string): Value {
  const fail = (cause: string) => new InputError(`${subject}, ${quoted(typed)}, ${cause}`);
  if (typed.length > MAX_LENGTH) throw fail(`is too long: an entry can have at most ${MAX_DIGITS} digits.`);
  const refusal = REFUSALS.find(([pattern]) => pattern.test(typed));
  if (refusal) throw fail(refusal[1]);
  const spelled = spelledEntry(typed);
  const value = orRefusal(() => constantOf(parseExpression(spelled)));
  if (value instanceof InputError) throw fail(causeOf(value, spelled));
  return value;
}
