import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { subsetSum } from '../../strategies/subset-sum.ts';
import { towerOfVariables } from '../../strategies/tower-of-variables.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { coneList } from '../../tower/cone-list.ts';
import { score } from '../../tower/leaves.ts';
import { replay } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { overlap } from '../shapes.ts';
import { layOutTower } from './layout.ts';

const PROJECTOR = { width: 1280, height: 520, legible: 1, largest: 1.45 };

const finished = (alpha: bigint[], base = 'simple', strategy = powersOfTwo) =>
  playStrategy(strategy, newTower(alpha, base)).tower;

const labelsOf = (tower) => layOutTower(tower, undefined, PROJECTOR).lines.map(({ label }) => label);

test('it lists the power cone, and then the inequalities that say the same', () => {
  expect(labelsOf(finished([1n, 3n]))).toEqual([
    'x₁ x₂³ ≥ z⁴, exactly when, for some u₁ ≥ 0',
    'x₂ u₁ ≥ z²',
    'x₁ x₂ ≥ u₁²',
  ]);
  expect(labelsOf(newTower([1n, 2n], 'norm'))).toEqual(['x₁ x₂² ≥ ‖z‖³, open']);
  expect(labelsOf(newTower([0n, 1n], 'simple'))).toEqual(['x₂ ≥ z']);
});

test('in any game, each cone has a line, a vertex and an arrow to each of its variables, and nothing overlaps', () => {
  fc.assert(
    fc.property(anyGame, ({ game }) => {
      const tower = replay(game);
      const { lines, vertices, arrows } = layOutTower(tower, undefined, PROJECTOR);
      const cones = coneList(tower);
      fc.pre(cones.length > 0 && cones.every(({ terms }) => terms.length <= 8));
      expect(vertices.filter(({ cone }) => cone !== undefined)).toHaveLength(cones.length);
      expect(lines).toHaveLength(cones.length + Number(tower.cones.length > 1));
      const pairs = cones.flatMap(({ terms }) => [...new Set(terms.map((term) => term.variable))]);
      expect(arrows).toHaveLength(pairs.length);
      expect(JSON.stringify(arrows.map((arrow) => arrow.shapes()))).not.toContain('null');
      const boxes = [...lines, ...vertices].map(({ box }) => box);
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('a tower of 11 to 17 cones is whole on a projector, at full size', () => {
  const alphas = fc.sample(fc.array(fc.bigInt(1n, 120n), { minLength: 3, maxLength: 8 }), {
    ...SEEDED,
    numRuns: 150,
  });
  const towers = [
    ...alphas.flatMap((alpha) => [finished(alpha), finished(alpha, 'norm', subsetSum)]),
    finished([1n, 65535n]),
    finished([33102n, 70891n]),
    finished(Array(16).fill(1n)),
    finished([1n, 2n, 3n, 5n], 'norm', towerOfVariables),
  ].filter((tower) => score(tower) >= 11 && score(tower) <= 17);
  expect(towers.length).toBeGreaterThan(50);
  const cropped = towers.filter((tower) => {
    const { bounds } = layOutTower(tower, undefined, PROJECTOR);
    return bounds.width > PROJECTOR.width || bounds.height > PROJECTOR.height;
  });
  expect(cropped.map(({ alpha }) => alpha.join())).toEqual([]);
});
