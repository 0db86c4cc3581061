import { expect, test } from 'vitest';
import { geometricMean, sidesOf, violation } from './membership.ts';

test('a zero weight leaves its entry out of the mean, even when that is zero', () => {
  expect(geometricMean([0.5, 0, 0.5], [4, 0, 9])).toBeCloseTo(6, 12);
});

test('the dual of the slides lies on the edge of the dual cone', () => {
  const { left, right } = sidesOf('dual', [1 / 8, 7 / 8], [0.0047486142, 1.3960925653, -1], 'norm');
  expect(left).toBeCloseTo(1, 8);
  expect(right).toBe(1);
});

test('a simple base must not be negative, and allows any positive dual', () => {
  expect(violation('primal', [0.5, 0.5], [1, 1, -0.5], 'norm')).toBe(0);
  expect(violation('primal', [0.5, 0.5], [1, 1, -0.5], 'simple')).toBe(0.5);
  expect(violation('dual', [0.5, 0.5], [0, 0, 3], 'simple')).toBe(0);
  expect(violation('dual', [0.5, 0.5], [0, 0, 3], 'norm')).toBeGreaterThan(0.9);
});

test('the violation is how far each entry has to move', () => {
  expect(violation('primal', [0.5, 0.5], [1, 1, 3, 4], 'norm') / 2).toBeCloseTo(1, 1);
  expect(violation('primal', [1, 0], [1, -2, 0], 'norm')).toBe(2);
  // Next to x₁ = 0 the root is steep: 1e-8 there is worth 0.1 on z.
  expect(violation('primal', [1 / 8, 7 / 8], [0, 1, 0.1], 'norm') / 1e-8).toBeCloseTo(1, 1);
});
