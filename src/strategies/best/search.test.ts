import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASES, coprime } from '../../cone/weights.ts';
import { readMoves, writeMoves } from '../../game/moves.ts';
import { atlas, atlasFile } from '../../testing/atlas.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { openCones, score } from '../../tower/leaves.ts';
import { applyMoves, Line } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { Atlas } from '../../minimality/atlas/atlas.ts';
import { decompose } from '../decompose.ts';
import { powerChain } from '../power-chain.ts';
import { playStrategy } from '../strategy.ts';
import { subsetSum } from '../subset-sum.ts';
import { towerOfVariables } from '../tower-of-variables.ts';
import { unfold } from '../unfold.ts';
import { ConeTask } from './cone-task.ts';
import { Search } from './search.ts';

const TALK = [13n, 3n, 14n, 21n, 5n, 18n];

test('the example of the talk falls to 11 cones, with 9 as the bound', () => {
  const { count, bound } = decompose(TALK, { base: 'simple', steps: 300 }, () => atlas);
  expect(count).toBeLessThanOrEqual(11);
  expect(bound.cones).toBe(9);
});

test.each(BASES)('two weights take ⌈log₂S⌉ cones on a %s base, but for an odd S on a norm', (base) => {
  const anyPair = fc.tuple(fc.bigInt(1n, 10n ** 20n), fc.bigInt(1n, 10n ** 20n));
  const property = fc.property(anyPair, (alpha) => {
    const { count, bound } = decompose(alpha, { base, steps: 20 }, () => atlas);
    expect(count).toBe(bound.cones);
  });
  fc.assert(property, { ...SEEDED, numRuns: 20 });
});

test.each([
  [[7055n, 4368n, 4675n], 14],
  [[1361n, 1119n, 543n], 13],
])('%s takes %i cones, by way of a total that is a power of two', (alpha, cones) => {
  expect(decompose(alpha, { base: 'simple', steps: 50 }, () => atlas).count).toBeLessThanOrEqual(cones);
});

test('a hundred weights take under two thirds of the cones of subset sum', () => {
  const alpha = fc.sample(fc.noBias(fc.bigInt(1n, 1000n)), { ...SEEDED, numRuns: 100 });
  const count = (strategy) => decompose(alpha, { strategy, steps: 20 }, () => atlas).count;
  expect(count('best')).toBeLessThan((2 / 3) * count('subset-sum'));
});

test('the same steps give the same tower, from a cold atlas, and in instalments', () => {
  const start = newTower([535n, 763n, 41n, 4n, 247n, 420n], 'norm');
  const cold = new Search(start, new Atlas(atlasFile)).run({ steps: 60 });
  const resumed = new Search(start, atlas).run({ steps: 20 });
  resumed.result();
  expect(writeMoves(resumed.run({ steps: 40 }).result().moves)).toBe(writeMoves(cold.result().moves));
});

test.each([
  ['small', 1000n, 8, 50],
  ['many', 1000n, 30, 30],
  ['just exact in floats', 2n ** 50n, 4, 20],
  ['just too long for floats', 2n ** 60n, 5, 20],
  ['40-digit', 10n ** 40n - 1n, 5, 4],
])(
  'the count that the search claims for %s weights is the size of a verified tower',
  (_, max, maxLength, numRuns) => {
    const anyWeights = fc.array(fc.bigInt(1n, max), { minLength: 2, maxLength }).map(coprime);
    const property = fc.property(anyWeights, fc.constantFrom(...BASES), (weights, base) => {
      const task = new ConeTask(weights, base === 'norm', atlas);
      for (let steps = 0; steps < 12;) {
        const pause = task.advance();
        if (!pause) break;
        if (pause === 'step') steps++;
      }
      const line = new Line(newTower(weights, base));
      unfold(line, line.tower.cones[0], task.graph(), [...weights.keys()]);
      expect(faultInTower(line.tower)).toBeUndefined();
      expect(score(line.tower)).toBeLessThanOrEqual(task.cones);
    });
    fc.assert(property, { ...SEEDED, numRuns });
  },
);

test('any legal position is finished, never worse than by subset sum', () => {
  const property = fc.property(anyGame, ({ tower }) => {
    const search = new Search(tower, atlas).run({ steps: 60 });
    const finished = applyMoves(tower, search.result().moves);
    expect(faultInTower(finished)).toBeUndefined();
    expect(score(finished)).toBeLessThanOrEqual(score(playStrategy(subsetSum, tower).tower));
    expect(score(finished)).toBeGreaterThanOrEqual(search.bound.cones);
  });
  fc.assert(property, { ...SEEDED, numRuns: 80 });
});

test('it sees shares between open cones, at every move of a line played by hand', () => {
  const moves = readMoves(
    's0_0x1.1x4.2x2~s2_0x2.1x1.2x4~s3_0x2.1x1.2x1/2~s1_0x1.1x1/2.2x2~h7_5~s5_0x1/2.1x2.2x1',
  );
  for (let played = 0; played <= moves.length; played++) {
    const tower = applyMoves(newTower([3n, 5n, 6n], 'norm'), moves.slice(0, played));
    expect(score(new Search(tower, atlas).run({ steps: 500 }).result().tower), `after ${played}`).toBe(4);
  }
});

test('it can finish one cone and leave the others', () => {
  const tower = applyMoves(newTower(TALK, 'simple'), readMoves('s0_0x13.1x3.2x14'));
  const line = new Search(tower, atlas, { below: 1 }).run({ steps: 100 }).result();
  expect(openCones(line.tower).map((cone) => cone.id)).toEqual([2]);
});

test('in a finished tower it still shares the twins', () => {
  const { tower } = playStrategy(towerOfVariables, newTower([2n, 3n, 3n], 'norm'));
  expect([score(tower), score(new Search(tower, atlas).result().tower)]).toEqual([7, 4]);
});

test('a known line that leaves cones open is not taken for a tower', () => {
  const tower = newTower([2n, 9n, 4n, 7n], 'norm');
  const known = [playStrategy(powerChain, tower).moves];
  expect(faultInTower(new Search(tower, atlas, { known }).run({ steps: 5 }).result().tower)).toBeUndefined();
});
