import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geometricMean } from '../cone/membership.ts';
import { shares } from '../cone/weights.ts';
import { powersOfTwo } from '../strategies/powers-of-two.ts';
import { playStrategy } from '../strategies/strategy.ts';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { recoverDuals } from '../tower/recover.ts';
import { supportingDuals } from './supporting-dual.ts';

test('through any tower, the root’s dual is the gradient of the geometric mean', () => {
  fc.assert(
    fc.property(anyGame, ({ game, tower: played }) => {
      const { tower } = playStrategy(powersOfTwo, played);
      const x = game.alpha.map((_, i) => 2 + i);
      const beta = shares(game.alpha);
      const duals = supportingDuals(tower, x, -3);
      const [root] = recoverDuals(tower, (leaf) => duals.get(leaf.id));
      expect(root.t[0]).toBeCloseTo(-3, 9);
      for (const i of x.keys())
        expect(root.s.get(i) ?? 0).toBeCloseTo((3 * geometricMean(beta, x) * beta[i]) / x[i], 9);
    }),
    SEEDED,
  );
});
