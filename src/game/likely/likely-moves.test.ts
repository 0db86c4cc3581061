import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { powerChain } from '../../strategies/power-chain.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { score } from '../../tower/leaves.ts';
import { applyMoves, replay } from '../../tower/play.ts';
import { newTower, type Goal, type Tower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { readMoves } from '../moves.ts';
import { likelyMoves } from './likely-moves.ts';
import { nextCone } from './next-cone.ts';
import { outlookOf } from './outlook.ts';

const PLAIN = { 'second-order': powersOfTwo, 'power-chain': powerChain };
const anyGoal = fc.constantFrom<Goal>('second-order', 'power-chain');
const anyStart = fc
  .tuple(fc.array(fc.bigInt(1n, 99n), { minLength: 2, maxLength: 5 }), fc.constantFrom(...BASES))
  .map(([alpha, base]) => newTower(alpha, base));
const anyTower = fc.oneof(
  anyStart,
  anyGame.map(({ tower }) => tower),
);

function expectToEnd(start: Tower, goal: Goal, choose: (count: number, press: number) => number) {
  const plain = score(playStrategy(PLAIN[goal], start).tower);
  let tower = start;
  for (let press = 0; nextCone(tower, goal) !== undefined; press++) {
    expect(press).toBeLessThan(5 * plain + 20);
    const offered = likelyMoves(tower, tower.cones[nextCone(tower, goal)!], goal);
    expect(new Set(offered.map(({ label }) => label)).size).toBe(offered.length);
    tower = applyMoves(tower, offered[choose(offered.length, press)].moves);
  }
  expect(faultInTower(tower, goal)).toBeUndefined();
  expect(score(tower)).toBeLessThanOrEqual(plain);
}

test('the outlook is the score that the plain strategy reaches', () => {
  fc.assert(
    fc.property(anyTower, anyGoal, (tower, goal) => {
      expect(outlookOf(tower, goal).cones).toBe(score(playStrategy(PLAIN[goal], tower).tower));
    }),
    SEEDED,
  );
});

test('the first likely move always ends, no worse than the plain strategy', () => {
  fc.assert(
    fc.property(anyTower, anyGoal, (tower, goal) => expectToEnd(tower, goal, () => 0)),
    SEEDED,
  );
}, 60_000);

test('so does any other likely move', () => {
  fc.assert(
    fc.property(anyTower, fc.nat(99), (tower, seed) =>
      expectToEnd(tower, 'second-order', (count, press) => (seed + press) % count),
    ),
    { ...SEEDED, numRuns: 50 },
  );
}, 60_000);

test.each([
  [[1, 2, 3], 'match'],
  [[3, 3, 2], 'equal'],
  [[3, 0, 5], 'tidy'],
  [[2, 5], 'expand'],
  [[3, 6, 7], 'odd'],
])('the likely moves for %j include %s', (alpha, kind) => {
  const tower = newTower(alpha.map(BigInt), 'simple');
  expect(likelyMoves(tower, tower.cones[0], 'second-order').map((likely) => likely.kind)).toContain(kind);
});

test.each([
  ['s0_0x1.1x4.2x2_0x2.1x1.2x4', 'Midpoint of x₂ and u₂'],
  ['s0_0x1.1x4.2x2_0x2.1x1.2x4~s1_0x1.1x1/2.2x2', 'Share with u₂'],
])('on (3,5,6) after %s the first is "%s"', (moves, label) => {
  const tower = replay({ alpha: [3n, 5n, 6n], base: 'norm', moves: readMoves(moves) });
  const cone = tower.cones[nextCone(tower, 'second-order')!];
  expect(likelyMoves(tower, cone, 'second-order')[0].label).toBe(label);
});

test('only the kinds that are asked for are offered', () => {
  const tower = newTower([1n, 2n, 3n], 'simple');
  const kindsOf = (kinds) =>
    likelyMoves(tower, tower.cones[0], 'second-order', kinds).map(({ kind }) => kind);
  expect(kindsOf(undefined).length).toBeGreaterThan(1);
  expect(kindsOf(['expand'])).toEqual(['expand']);
});
