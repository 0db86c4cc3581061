// The typed inequality is worked out here in floats, with nothing of the reader, and its tower cone by cone.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { decompose } from '../../strategies/decompose.ts';
import { coneList } from '../../tower/cone-list.ts';
import { variableCount } from '../../tower/tower.ts';
import { readAlpha } from '../read-alpha.ts';

const NAMES = ['a', 'cost', 'x_1', 'y'];
const EXPONENTS = ['1', '1', '1', '2', '3', '4', '-1', '-2', '1/2', '1/3', '1/4', '3/2', '5/2', '-1/2'];

const anyFactor = fc.record({
  slope: fc.constantFrom(1, 1, 1, 2, -1),
  shift: fc.constantFrom(0, 0, 0, 1, -2),
  bars: fc.constantFrom(false, false, false, true),
  exponent: fc.constantFrom(...EXPONENTS),
  isLeft: fc.boolean(),
});

const anyInequality = fc.record({
  factors: fc.array(anyFactor, { minLength: 1, maxLength: NAMES.length }),
  coefficients: fc.tuple(fc.constantFrom(1, 1, 2, 0.3), fc.constantFrom(1, 1, 5, 0.25)),
  sign: fc.constantFrom('>=', '<='),
});

const fraction = (text) => text.split('/').reduce((above, below) => above / below) * 1;

function sidesOf({ factors, coefficients }) {
  const named = factors.map((factor, i) => ({ ...factor, name: NAMES[i] }));
  return [true, false].map((isLeft, i) => ({
    coefficient: coefficients[i],
    factors: named.filter((factor) => factor.isLeft === isLeft),
  }));
}

function textOf(inequality) {
  const factorText = ({ name, slope, shift, bars, exponent }) =>
    `${bars ? 'abs' : ''}(${slope}*${name} + ${shift})^(${exponent})`;
  return sidesOf(inequality)
    .map(({ coefficient, factors }) => [coefficient, ...factors.map(factorText)].join(' * '))
    .join(` ${inequality.sign} `);
}

/** Larger minus smaller, or NaN outside the domain. */
function typedSlack(inequality, point) {
  const isLarger = (i) => (i === 0) === (inequality.sign === '>=');
  const values = sidesOf(inequality).map(({ coefficient, factors }, side) =>
    factors.reduce((product, { name, slope, shift, bars, exponent }) => {
      const inner = slope * point[name] + shift;
      const p = fraction(exponent);
      // Only the base may be negative: in bars, under an even exponent, or as the t of t ≤ x^0.3.
      const isBase = isLarger(side) ? p < 0 : p > 0;
      const isFree = isBase && (bars || p % 2 === 0 || p === 1);
      if (inner < 0 && !isFree) return NaN;
      return product * (bars ? Math.abs(inner) : inner) ** p;
    }, coefficient),
  );
  return isLarger(0) ? values[0] - values[1] : values[1] - values[0];
}

/** Whether some u's satisfy every cone: each is made as large as its own cone allows. */
function towerHolds(tower, x, z) {
  const cones = coneList(tower);
  const values = [...x, z, ...new Array(variableCount(tower)).fill(1e6)];
  const mean = ({ terms }) => {
    const total = terms.reduce((sum, { weight }) => sum + Number(weight), 0);
    return terms.reduce((all, { variable, weight }) => all * values[variable] ** (Number(weight) / total), 1);
  };
  for (let round = 0; round < 300; round++)
    for (const cone of cones) if (cone.base > x.length) values[cone.base] = mean(cone);
  if (cones.length === 0) return x[0] >= z;
  return cones.every((cone) => mean(cone) * (1 + 1e-9) >= Math.abs(values[cone.base]));
}

function loweredHolds({ x, z, bound, assumed }, tower, point) {
  const valueOf = ({ terms, constant }) =>
    terms.reduce((sum, { name, coefficient }) => sum + coefficient * point[name], constant);
  const base = valueOf(z[0]);
  if ([...x, ...assumed].some((entry) => valueOf(entry) < 0)) return false;
  if (bound === 'nonnegative' && base < 0) return false;
  return towerHolds(tower, x.map(valueOf), bound === 'hypograph' ? Math.max(base, 0) : base);
}

test('a typed inequality and its tower agree on what is feasible, negative values included', () => {
  const coordinate = fc.integer({ min: -150, max: 400 }).map((n) => n / 100 + 0.003);
  const anyPoint = fc.record(Object.fromEntries(NAMES.map((name) => [name, coordinate])));
  const seen = new Set();
  const check = (inequality, points) => {
    const reading = orRefusal(() => readAlpha(textOf(inequality)));
    fc.pre(!(reading instanceof InputError));
    const { tower } = decompose(reading.alpha, { base: reading.base, strategy: 'subset-sum' });
    for (const point of points) {
      const slack = typedSlack(inequality, point);
      if (Math.abs(slack) < 1e-4) continue;
      const where = `${textOf(inequality)} at ${JSON.stringify(point)}`;
      expect(loweredHolds(reading.inequality, tower, point), where).toBe(slack > 0);
      const [{ terms, constant }] = reading.inequality.z;
      const isNegative = terms.length > 0 && terms[0].coefficient * point[terms[0].name] + constant < 0;
      seen.add(`${reading.inequality.bound} ${isNegative} ${slack > 0}`);
    }
  };
  fc.assert(fc.property(anyInequality, fc.array(anyPoint, { minLength: 20, maxLength: 20 }), check), {
    seed: 2017,
    numRuns: 400,
  });
  // Every kind of bound, sign of the base and outcome, but for a negative base that is bound to be ≥ 0.
  expect(seen.size).toBe(11);
});
