import { expect, test } from 'vitest';
import { decompose, InputError, verify } from './index.ts';

const WASTEFUL = 'u >= |t|; b v >= u^2; b w >= v^2; a b >= w^2';

test('a tower in text gets its α, and is scored against par', () => {
  expect(verify(WASTEFUL)).toMatchObject({
    valid: true,
    alpha: ['1', '7'],
    base: 'norm',
    names: { x: ['a', 'b'], z: 't' },
    count: 4,
    par: 3,
    provedMinimal: false,
  });
});

test('what decompose returns is read back from its JSON', () => {
  const tower = decompose('t >= x^3/y^2');
  const { alpha, base, count, names } = tower;
  expect(verify(JSON.stringify(tower))).toMatchObject({ alpha, base, count, names, provedMinimal: true });
  const chain = JSON.stringify(decompose('2, 9, 4', { strategy: 'power-chain' }));
  expect(verify(chain)).toMatchObject({ valid: true, secondOrder: false, count: 2, par: 2 });
});

test('a fault is a verdict, and text that cannot be read is an error', () => {
  expect(verify(WASTEFUL, { alpha: '1, 3' })).toMatchObject({
    valid: false,
    fault: expect.stringContaining('should be (1, 3)'),
  });
  expect(verify('a b c >= z^3').fault).toContain('has 3 factors');
  expect(verify(WASTEFUL, { alpha: '1, pi' }).notes.join()).toContain('approximation');
  expect(() => verify('a b >=')).toThrow(InputError);
  expect(() => verify(WASTEFUL, { alpha: {} })).toThrow(InputError);
});
