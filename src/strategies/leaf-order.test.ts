import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../testing/random-play.ts';
import { score } from '../tower/leaves.ts';
import { replay } from '../tower/play.ts';
import { newTower } from '../tower/tower.ts';
import { faultInTower } from '../tower/verify.ts';
import { orderByBlocks, reordered, rowOfLeaves, sharing } from './leaf-order.ts';
import { playStrategy } from './strategy.ts';
import { towerOfVariables } from './tower-of-variables.ts';

const [alpha, base] = [[3n, 5n, 6n], 'norm'] as const;
const { tower, moves } = playStrategy(towerOfVariables, newTower(alpha, base));
const row = rowOfLeaves(tower, tower.cones[0])!;

function shared(order: number[]) {
  const next = reordered({ alpha, base, moves }, row, order);
  const rebuilt = replay({ alpha, base, moves: next.moves });
  expect(rebuilt.cones[next.row].terms).toEqual(order.map((leaf) => row.terms[leaf]));
  return sharing(rebuilt, rebuilt.cones[next.row]).tower;
}

test('in any order of its leaves, a tower of variables still verifies once its twins are shared', () => {
  const orders = fc.shuffledSubarray([...row.terms.keys()], { minLength: 16 });
  fc.assert(
    fc.property(orders, (order) => void expect(faultInTower(shared(order))).toBeUndefined()),
    SEEDED,
  );
});

test('in blocks, it takes one cone for each binary digit but the first, and one for the norm', () => {
  expect(score(shared(orderByBlocks(row)))).toBe(
    [3, 5, 6, 2]
      .map((n) => n.toString(2))
      .join('')
      .replaceAll('0', '').length,
  );
});
