import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import {
  attemptHolding,
  attemptsAt,
  readAttempts,
  withLine,
  writeAttempts,
  type Attempts,
} from './attempts.ts';
import { readLink } from './link.ts';
import { readMoves } from './moves.ts';
import type { Position } from './position.ts';

const STORED = readFileSync('src/game/fixtures/attempts-v1.json', 'utf8');
const at = (link: string) => readLink(link).position;

test('stored attempts open, and are written the same', () => {
  const attempts = readAttempts(STORED);
  expect(attemptsAt(attempts, at('alpha=1,3&base=simple'))).toMatchObject([{ number: 2, cones: 2 }]);
  expect(writeAttempts(attempts)).toBe(STORED);
});

test.each(['alpha=1,3&base=norm', 'level=duals&alpha=1,3&base=simple', 'challenge=1,3&base=simple'])(
  'an attempt in free play is out of reach from “%s”',
  (link) => expect(attemptsAt(readAttempts(STORED), at(link))).toEqual([]),
);

test('in whatever order lines are played, each stays in an attempt, and no attempt is the start of another', () => {
  fc.assert(
    fc.property(anyGame, fc.array(fc.tuple(fc.nat(), fc.boolean())), ({ game }, cuts) => {
      const lines = cuts.map(([length, isOther]): Position => {
        const moves = isOther ? readMoves(`e0_${1 + (length % 12)}`) : game.moves.slice(0, 1 + (length % 9));
        return { ...game, goal: 'second-order', moves, ...(isOther && { alpha: [3n, 5n, 6n] }) };
      });
      const attempts = lines.reduce<Attempts>((kept, line) => withLine(kept, line), []);
      for (const line of lines.filter(({ moves }) => moves.length > 0))
        expect(attemptHolding(attempts, line)).toBeDefined();
      const texts = attempts.map(({ exercise, moves }) => `${exercise} ${moves}~`);
      for (const text of texts) expect(texts.filter((other) => other.startsWith(text))).toHaveLength(1);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});

test('when there is no room for all, the latest are stored', () => {
  const [attempt] = readAttempts(STORED);
  const attempts = [200_000, 200_000, 200_000, 900_000].map((length, i) => ({
    ...attempt,
    number: i + 1,
    moves: 't'.repeat(length),
  }));
  expect(readAttempts(writeAttempts(attempts)).map(({ number }) => number)).toEqual([2, 3]);
});
