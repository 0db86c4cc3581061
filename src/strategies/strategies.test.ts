import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASES } from '../cone/weights.ts';
import { anyAlpha, anyGame, SEEDED } from '../testing/random-play.ts';
import { openCones, score } from '../tower/leaves.ts';
import { applyMoves } from '../tower/play.ts';
import { newTower, weightsOf } from '../tower/tower.ts';
import { faultInTower } from '../tower/verify.ts';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { STRATEGIES, strategyChoice, unbuiltCount } from './index.ts';
import { countingBound } from '../minimality/lower-bound.ts';
import { powersOfTwoCount } from './powers-of-two.ts';
import { playStrategy } from './strategy.ts';
import { shareAllTwins } from './twins.ts';

const play = (name, alpha, base) => playStrategy(strategyChoice(name), newTower(alpha.map(BigInt), base));
const count = (name, alpha, base) => score(play(name, alpha, base).tower);

test.each([
  ['tower-of-variables', [1, 2, 3], 'simple', 7],
  ['tower-of-variables', [1, 2, 3], 'norm', 8],
  ['powers-of-two', [1, 2, 3], 'simple', 4],
  ['powers-of-two', [1, 2, 3], 'norm', 5],
  ['powers-of-two', [5], 'simple', 0],
  ['powers-of-two', [1, 2, 3, 6, 12, 24, 48], 'simple', 12],
  ['subset-sum', [1, 2, 3], 'norm', 3],
  ['subset-sum', [48, 2, 12, 6, 3, 24, 1], 'simple', 7],
  ['power-chain', [13, 3, 14, 21, 5, 18], 'norm', 5],
])('%s on %j, %s base: %i cones', (name, alpha, base, cones) => {
  expect(count(name, alpha, base)).toBe(cones);
});

test('powers of two passes through the steps of the talk', () => {
  const { tower } = play('powers-of-two', [13, 3, 14, 21, 5, 18], 'simple');
  const spine = tower.cones.filter((cone) => cone.base === 6).map((cone) => weightsOf(cone).join());
  expect(spine).toEqual([
    '13,3,14,21,5,18',
    '13,3,14,21,5,18,54',
    '5,7,8,9,27,3,5',
    '1,4,9,1,5,9,3',
    '2,4,2,3,1,1,3',
    '1,2,1,1,1,1,1',
    '1,1,1,1',
    '1,1',
  ]);
  expect(score(tower)).toBe(16);
});

test.each(STRATEGIES)('$name finishes any legal position with moves that replay and verify', (strategy) => {
  const property = fc.property(anyGame, ({ tower }) => {
    const line = orRefusal(() => playStrategy(strategy, tower));
    fc.pre(!(line instanceof InputError && /only built up to/.test(line.message)));
    expect(faultInTower(applyMoves(tower, line.moves), strategy.goal)).toBeUndefined();
    expect(score(line.tower)).toBeGreaterThanOrEqual(
      countingBound(tower.alpha, tower.base, strategy.goal).cones,
    );
  });
  fc.assert(property, SEEDED);
});

test('a strategy can finish one cone and leave the others', () => {
  const { tower } = play('power-chain', [1, 2, 4], 'simple');
  const [first, second] = openCones(tower);
  expect(openCones(playStrategy(strategyChoice('powers-of-two'), tower, first.id).tower)).toEqual([second]);
});

test('subset sum never loses to powers of two, whose quick count is exact', () => {
  const property = fc.property(anyAlpha, fc.constantFrom(...BASES), (alpha, base) => {
    const cones = count('powers-of-two', alpha, base);
    expect(powersOfTwoCount(alpha.filter(Boolean), base === 'norm')).toBe(cones);
    expect(count('subset-sum', alpha, base)).toBeLessThanOrEqual(cones);
  });
  fc.assert(property, SEEDED);
});

test('the tower of variables is built up to 4,096 cones, and counted beyond', () => {
  expect(count('tower-of-variables', [1, 4094], 'norm')).toBe(4096);
  expect(unbuiltCount('tower-of-variables', [1n, 4094n], 'norm')).toBeUndefined();
  expect(unbuiltCount('tower-of-variables', [1n, 4096n], 'simple')).toBe(8191n);
  expect(() => play('tower-of-variables', [1, 4096], 'simple')).toThrow(/8,191 cones/);
});

test('sharing twins shrinks a tower of variables', () => {
  const line = play('tower-of-variables', [3, 5], 'simple');
  shareAllTwins(line);
  expect(score(line.tower)).toBe(3);
  expect(faultInTower(line.tower)).toBeUndefined();
});
