import fc from 'fast-check';
import { expect, test } from 'vitest';
import { STRATEGY_CHOICES } from '../strategies/index.ts';
import { SEEDED } from '../testing/random-play.ts';
import { decompose, InputError, recover, verify } from './index.ts';

test('every strategy’s tower verifies as plain data, and not for another α', () => {
  const alphas = fc.array(fc.nat(9), { minLength: 1, maxLength: 4 }).filter((alpha) => alpha.some(Boolean));
  const choices = fc.record({
    strategy: fc.constantFrom(...STRATEGY_CHOICES.map(({ name }) => name)),
    base: fc.constantFrom('norm', 'simple'),
  });
  fc.assert(
    fc.property(alphas, choices, (alpha, options) => {
      const tower = JSON.parse(JSON.stringify(decompose(alpha, { ...options, steps: 5 })));
      expect(verify(tower)).toEqual({ valid: true });
      expect(verify({ ...tower, alpha: [...tower.alpha, 1] }).valid).toBe(false);
    }),
    SEEDED,
  );
});

test('a vector z is recovered whole', () => {
  const tower = { alpha: [1, 1], base: 'norm', cones: [['x1', 'x2', 'z']] } as const;
  expect(recover(tower, [[5, 0, 3, -4]])).toEqual({ s: [5, 5], t: [6, -8] });
});

test('bad input throws an InputError', () => {
  const calls = [
    () => decompose([1, -2]),
    () => decompose('1, 2', { base: 'wide' }),
    () => decompose('1, 2', { strategy: 'luck' }),
    () => verify({ alpha: '1, 2', base: 'norm', cones: [['z']] }),
    () => recover(decompose('1, 3'), []),
  ];
  for (const call of calls) expect(call).toThrow(InputError);
});

test('an inequality brings its names and its base, and a base that is too narrow gets a warning', () => {
  const options = { strategy: 'subset-sum' };
  const names = { x: ['t', 'y'], z: 'x' };
  expect(decompose('t >= x^3/y^2', options)).toMatchObject({ alpha: ['1', '2'], base: 'simple', names });
  expect(decompose('1.5-norm', options)).not.toHaveProperty('warning');
  expect(decompose('1.5-norm', { ...options, base: 'simple' }).warning).toMatch(/need a norm base/);
});
