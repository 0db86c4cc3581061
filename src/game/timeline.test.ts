import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { replay } from '../tower/play.ts';
import { inheritTowers, towerAt } from './timeline.ts';

test('jumping about in games that share their openings gives what a replay gives', () => {
  fc.assert(
    fc.property(
      anyGame,
      anyGame,
      fc.array(fc.tuple(fc.boolean(), fc.nat(), fc.nat())),
      (first, second, jumps) => {
        let earlier = first.game;
        for (const [isFirst, length, place] of jumps) {
          const whole = (isFirst ? first : second).game;
          const game = { ...whole, moves: whole.moves.slice(0, length % (whole.moves.length + 1)) };
          inheritTowers(game, earlier);
          earlier = game;
          const at = place % (game.moves.length + 1);
          expect(towerAt(game, at)).toEqual(replay({ ...game, moves: game.moves.slice(0, at) }));
        }
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
});

test('a game keeps its towers, whatever other games are asked about', () => {
  fc.assert(
    fc.property(anyGame, anyGame, ({ game }, other) => {
      const tower = towerAt(game);
      towerAt(other.game);
      const copy = { ...game };
      inheritTowers(copy, game);
      expect(towerAt(game)).toBe(tower);
      expect(towerAt(copy)).toBe(tower);
    }),
    { ...SEEDED, numRuns: 10 },
  );
});

test('a game that differs only in its names inherits no towers', () => {
  const plain = { alpha: [1n], base: 'simple', moves: [] } as const;
  const named = { ...plain, names: { x: ['K'], z: 'Y' } };
  towerAt(plain);
  inheritTowers(named, plain);
  expect(towerAt(named).names).toEqual(named.names);
});
