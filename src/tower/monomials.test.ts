import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { areTwins, monomialOf } from './monomials.ts';
import { variableCount } from './tower.ts';

test('two variables are twins exactly when their monomials are equal', () => {
  const property = fc.property(anyGame, ({ tower }) => {
    const keys = Array.from({ length: variableCount(tower) }, (_, v) => monomialOf(tower, v).key);
    const found = keys.map((_, u) => keys.map((_, v) => areTwins(tower, u, v)));
    expect(found).toEqual(keys.map((a) => keys.map((b) => a === b)));
  });
  fc.assert(property, SEEDED);
});
