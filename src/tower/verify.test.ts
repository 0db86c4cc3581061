import { expect, test } from 'vitest';
import { whole } from '../cone/weights.ts';
import { applyMove } from './play.ts';
import { newTower } from './tower.ts';
import { faultIn, faultInTower, verified } from './verify.ts';

/** The fault in cones written as "x1 u1^2 > z; x2 x3 > u1". */
function faultOf(alpha, base, text) {
  const numberOf = (name) =>
    name === 'z' ? alpha.length : Number(name.slice(1)) + (name[0] === 'x' ? -1 : alpha.length);
  const termOf = ([name, weight = 1]) => ({ variable: numberOf(name), weight: BigInt(weight) });
  const cones = text.split('; ').map((cone) => {
    const [left, right] = cone.split(' > ');
    return {
      terms: left.split(' ').map((term) => termOf(term.split('^'))),
      base: numberOf(right),
      norm: false,
    };
  });
  return faultIn(alpha.map(BigInt), base, cones);
}

test.each([
  [[1, 1], 'norm', 'x1 x2 > z'],
  [[1, 0, 1], 'norm', 'x1 x2^0 x3 > z'],
  [[1, 2], 'simple', 'x2 u1 > z; x1 z > u1'],
  [[1, 2], 'norm', 'u2 > z; x2 u1 > u2; x1 u2 > u1'],
  [[3, 5, 6], 'norm', 'u1 u2 > z; x2 u2 > u1; x3 u3 > u2; x1 u1 > u3'],
  [[1, 2, 3], 'norm', 'x3 u1 > z; x1 x2^2 > u1'],
])('%j on a %s base is %s', (alpha, base, text) => expect(faultOf(alpha, base, text)).toBeUndefined());

// Where it can, each tower has the right exponents, so that only the one check stands between it and "valid".
test.each([
  [[1, 1], 'norm', 'x1 x2 > z; x2 x2 > x1', 'x1 is the base of a cone.'],
  [[1, 1], 'norm', 'x1 x1 > z; x1 x2 > z', 'z is the base of two cones.'],
  [[1, 1], 'simple', 'x1 x2 > u1; u1 z^-3 > z', 'The cone of z has a negative weight.'],
  [[1, 1], 'norm', 'x1 x2 > z; x1^0 x2^0 > u1', 'The cone of u1 has no weight.'],
  [[1, 2], 'norm', 'x2 u1 > z; x1 z > u1', 'The norm base is on a left-hand side.'],
  [[1, 1], 'norm', 'x1 x2 z^0 > z', 'The norm base is on a left-hand side.'],
  [[1, 1], 'norm', 'x1 x2 > u1', 'z is neither a weighted x nor the base of a cone.'],
  [[1, 1], 'norm', 'x1 x2 > z; x1 u2 > u1', 'u2 is neither a weighted x nor the base of a cone.'],
  [[0, 1, 1], 'norm', 'x2 x3 > z; x1 x2 > u1', 'x1 is neither a weighted x nor the base of a cone.'],
  [[1], 'norm', 'x1 u1 > z; u2 u2 > u1; u1 u1 > u2', 'Some variables bound only each other.'],
  [[1, 3], 'norm', 'x1 x2 > z', 'x1 has exponent 1/2, not 1/4.'],
  [[1, 1], 'norm', 'x2 x2 > z', 'x1 has exponent 0, not 1/2.'],
  [[2, 1, 1], 'norm', 'x1 x2 > z', 'x2 has exponent 1/2, not 1/4.'],
])('%j on a %s base is not %s', (alpha, base, text, fault) => expect(faultOf(alpha, base, text)).toBe(fault));

const half = [0, 1].map((entry) => ({ entry, weight: whole(1n) }));
const splitOnce = (alpha) => applyMove(newTower(alpha, 'norm'), { rule: 'split', cone: 0, parts: [half] });

test('one open cone among finished ones is not won, unless the goal allows it', () => {
  const tower = splitOnce([1n, 1n, 3n]);
  expect(faultInTower(tower)).toBe('Some cones are still open.');
  expect(() => verified(tower)).toThrow('The tower failed verification. Some cones are still open.');
  expect(verified(tower, 'power-chain')).toBe(tower);
});

test('a finished tower for another α does not get past verified()', () => {
  const tower = splitOnce([1n, 1n, 2n]);
  expect(verified(tower)).toBe(tower);
  expect(() => verified({ ...tower, alpha: [1n, 2n, 1n] })).toThrow('x2 has exponent 1/4, not 1/2.');
});
