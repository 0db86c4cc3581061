import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { openCones } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { powersOfTwo } from '../powers-of-two.ts';
import { playStrategy } from '../strategy.ts';
import { suggestionsFor } from './suggestions.ts';

test.each([
  [[1, 2, 3], 'match'],
  [[3, 3, 2], 'equal'],
  [[3, 0, 5], 'tidy'],
  [[2, 5], 'expand'],
  [[3, 6, 7], 'odd'],
])('the suggestions for %j include %s', (alpha, idea) => {
  const tower = newTower(alpha.map(BigInt), 'simple');
  expect(suggestionsFor(tower, tower.cones[0], 'second-order').map((found) => found.idea)).toContain(idea);
});

test('every open cone has a suggestion, and each leads on to a tower that verifies', () => {
  fc.assert(
    fc.property(anyGame, ({ tower }) => {
      for (const cone of openCones(tower)) {
        const suggestions = suggestionsFor(tower, cone, 'second-order');
        expect(suggestions).not.toEqual([]);
        for (const { move } of suggestions)
          expect(faultInTower(playStrategy(powersOfTwo, applyMove(tower, move)).tower)).toBeUndefined();
      }
    }),
    SEEDED,
  );
});
