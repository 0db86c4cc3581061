import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { subsetSum } from '../../strategies/subset-sum.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { score } from '../../tower/leaves.ts';
import { applyMoves, replay } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { readMoves } from '../moves.ts';
import { asMidpoints } from './as-midpoints.ts';

test('a whole tower can be played again as midpoints, with no more cones', () => {
  const anyAlpha = fc.array(fc.bigInt(1n, 30n), { minLength: 3, maxLength: 5 });
  fc.assert(
    fc.property(
      anyAlpha,
      fc.constantFrom(...BASES),
      fc.constantFrom(powersOfTwo, subsetSum),
      (alpha, base, strategy) => {
        const start = newTower(alpha, base);
        const finished = playStrategy(strategy, start).tower;
        const again = applyMoves(start, asMidpoints(start, finished).line);
        expect(faultInTower(again)).toBeUndefined();
        expect(score(again)).toBeLessThanOrEqual(score(finished));
      },
    ),
    SEEDED,
  );
});

test('a position with a point that the tower lacks cannot lead to it', () => {
  const start = newTower([1n, 2n, 3n], 'simple');
  const astray = replay({ ...start, moves: readMoves('s0_1x2.2x3') });
  expect(asMidpoints(astray, playStrategy(subsetSum, start).tower)).toBeUndefined();
});
