// How a typed inequality becomes a power cone, in a form that can be printed or typeset.
import { sum, type Weights } from '../../cone/weights.ts';
import { isNegative, isOne, isZero, negated, ONE, type Value } from '../expression/value.ts';
import type { Inequality } from '../inequality.ts';
import { affineText, numberText } from '../terms/affine.ts';
import { isUnit, nameOf, type Balance } from '../terms/power-cone.ts';
import { hasBars, type Factor, type Term } from '../terms/term.ts';

/** Both parts are plain maths, such as "|x − a|" and "3/2". The exponent 1 is "". */
export interface Power {
  readonly base: string;
  readonly exponent: string;
}

/** A product, over another if `below` has anything in it. */
export interface Side {
  readonly above: readonly Power[];
  readonly below: readonly Power[];
}

export interface Step {
  /** What was done to get here. */
  readonly reason: string;
  readonly left: Side;
  readonly sign: '≥' | '≤';
  readonly right: Side;
}

export interface Explanation {
  /** The first is what was typed, and the last is the cone of α. */
  readonly steps: readonly Step[];
  /** Sentences on what is taken to be ≥ 0, and on the base that follows. */
  readonly assumptions: readonly string[];
}

const MAX_LISTED = 8;

function baseText(factor: Factor): string {
  if (!hasBars(factor)) return nameOf(factor.entries);
  const inside = factor.entries.map(affineText).join(', ');
  if (factor.bars === 'pos') return `max(${inside}, 0)`;
  return factor.bars === 'abs' ? `|${inside}|` : `‖${inside}‖`;
}

const powerOf = (base: string, exponent: Value): Power => ({
  base,
  exponent: isOne(exponent) ? '' : numberText(exponent),
});

function sideOf(coefficient: Value, factors: readonly Factor[]): Side {
  const shown = factors.filter(({ exponent }) => !isZero(exponent));
  const above = shown.filter(({ exponent }) => !isNegative(exponent));
  const below = shown.filter(({ exponent }) => isNegative(exponent));
  const number = numberText(coefficient);
  const multiple = powerOf(number.includes('/') ? `(${number})` : number, ONE);
  return {
    above: [
      ...(isOne(coefficient) && above.length > 0 ? [] : [multiple]),
      ...above.map((factor) => powerOf(baseText(factor), factor.exponent)),
    ],
    below: below.map((factor) => powerOf(baseText(factor), negated(factor.exponent))),
  };
}

function sideText({ above, below }: Side): string {
  const powerText = ({ base, exponent }: Power) =>
    exponent === '' ? base : `${base}^${exponent.includes('/') ? `(${exponent})` : exponent}`;
  const [top, bottom] = [above, below].map((powers) => powers.map(powerText).join('·'));
  if (below.length === 0) return top;
  return `${top}/${below.length > 1 ? `(${bottom})` : bottom}`;
}

/** t ≥ x^3/y^2. */
export const stepText = ({ left, sign, right }: Step): string =>
  `${sideText(left)} ${sign} ${sideText(right)}`;

export function firstStep(larger: Term, smaller: Term, sign: Step['sign'], reason: string): Step {
  const terms = sign === '≥' ? [larger, smaller] : [smaller, larger];
  const [left, right] = terms.map(({ coefficient, factors }) => sideOf(coefficient, factors));
  return { reason, left, sign, right };
}

/** The same for a ≥ b and b ≤ a. */
const keyOf = (step: Step): string =>
  stepText(step.sign === '≥' ? step : { ...step, left: step.right, sign: '≥', right: step.left });

function stepsOf(first: Step, balance: Balance, { names, bound }: Inequality, alpha: Weights): Step[] {
  const { factors, base, coefficient } = balance;
  const step = (reason: string, left: Side, right: Side): Step => ({ reason, left, sign: '≥', right });
  const variables = sideOf(
    ONE,
    factors.filter((factor) => !isUnit(factor)),
  );
  const smaller = sideOf(coefficient, isUnit(base) ? [] : [base]);
  const whole = (text: string, weight: bigint): Power => ({
    base: text,
    exponent: weight === 1n ? '' : String(weight),
  });
  // Bars take the place of brackets: (x − a) is |x − a|.
  const bare = names.z.replace(/^\((.*)\)$/, '$1');
  const barred = base.bars === 'norm' ? `‖${bare}‖` : `|${bare}|`;
  const filled = step('Fill up with 1', sideOf(ONE, factors), smaller);
  const cone = step(
    'Make the exponents whole',
    { above: names.x.map((name, i) => whole(name, alpha[i])), below: [] },
    { above: [whole(bound === 'norm' && hasBars(base) ? barred : names.z, sum(alpha))], below: [] },
  );
  const isWhole = [...factors, base].every(({ exponent }) => exponent.number.d === 1n);
  const last = isWhole
    ? { ...cone, reason: isOne(coefficient) ? 'Balance the exponents' : 'Take in the coefficient' }
    : cone;
  const hasFractions = first.left.below.length + first.right.below.length > 0;
  const steps = [
    first,
    ...(hasFractions ? [step('Clear the fractions', variables, smaller)] : []),
    ...(factors.some(isUnit) ? [filled] : []),
    last,
  ];
  return steps.filter((next, i) => i === 0 || keyOf(next) !== keyOf(steps[i - 1]));
}

function listed(factors: readonly Factor[]): string {
  const names = factors.map(({ entries }) => affineText(entries[0]));
  return names.length > MAX_LISTED ? `${names.slice(0, MAX_LISTED).join(', ')}, …` : names.join(', ');
}

function assumptionsOf({ factors, base, bound, cancelled }: Balance, isOnNorm: boolean): string[] {
  const signed = [...factors, ...(bound === 'nonnegative' ? [base] : [])].filter((factor) => !isUnit(factor));
  const z = base.entries.length > 1 ? nameOf(base.entries) : affineText(base.entries[0]);
  const simple = isOnNorm ? 'The base is a norm, though a simple one would do.' : 'A simple base will do.';
  const ofBase = {
    norm: `${z} may have either sign, so the base is a norm.`,
    nonnegative: simple,
    hypograph: `${z} may be negative, so the tower stands on a new variable that is at least ${z} and 0. ${simple}`,
  };
  return [
    ...(signed.length > 0 ? [`Assumes ${listed(signed)} ≥ 0.`] : []),
    ...(cancelled.length > 0 ? [`Assumes ${listed(cancelled)} > 0, which cancels.`] : []),
    ofBase[bound],
  ];
}

export function explanationOf(
  first: Step,
  balance: Balance,
  inequality: Inequality,
  alpha: Weights,
  isOnNorm: boolean,
): Explanation {
  return { steps: stepsOf(first, balance, inequality, alpha), assumptions: assumptionsOf(balance, isOnNorm) };
}
