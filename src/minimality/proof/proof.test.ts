import { randomInt, randomLcg, range } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASES, coprime, toIntegers } from '../../cone/weights.ts';
import { wholeTower } from '../../strategies/unfold.ts';
import { atlas } from '../../testing/atlas.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { score } from '../../tower/leaves.ts';
import { newTower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { expectedVisits } from '../../tower/walk.ts';
import { conesOf, exit } from '../graph.ts';
import { provedBound } from '../proved-bound.ts';
import { Census, sizeOf, takeCensus } from './census.ts';
import { combined, inverseOfOddPart, lowestBit } from './integers.ts';
import { standardForm } from './labelling.ts';
import { Proof } from './proof.ts';
import { Prover } from './prover.ts';
import { ALL_PRUNING } from './question.ts';
import { timeLeft } from './time-left.ts';

const TALK = [13n, 3n, 14n, 21n, 5n, 18n];

function censusOf(alpha, base, cones, wanted = Infinity, pruning = ALL_PRUNING) {
  const census = new Census(sizeOf(alpha, base, cones), wanted);
  const task = census.nextTask();
  const prover = new Prover(pruning);
  prover.begin(task);
  while (!census.isOver) census.record(task, prover.work(Infinity));
  return census;
}

function expectTower(alpha, base, graph, cones) {
  const { tower } = wholeTower(newTower(alpha, base), graph);
  expect([faultInTower(tower), score(tower)], `(${alpha}), ${base}`).toEqual([undefined, cones]);
}

/** Seeded α by their minimum on a simple base, where 9 stands for all that the atlas does not hold. */
const byLevel = Array.from({ length: 10 }, () => new Map());
for (const max of [2, 3, 5, 9, 16, 30, 60]) {
  const anyWeights = fc.array(fc.integer({ min: 1, max }), { minLength: 2, maxLength: max < 9 ? 8 : 5 });
  for (const weights of fc.sample(fc.noBias(anyWeights), { ...SEEDED, numRuns: 250 })) {
    const alpha = coprime(weights.map(BigInt));
    byLevel[atlas.minimum(alpha, false)?.length ?? 9].set(String(alpha.toSorted()), alpha);
  }
}

/** Spread over small and large weights. */
function sampleOf(level, count) {
  const all = [...byLevel[level].values()];
  return all.filter((_, i) => i % Math.ceil(all.length / count) === 0);
}

const minimumOf = (alpha, base) => conesOf(atlas.minimum(alpha, base === 'norm'), base === 'norm');

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'where the atlas says %i, the search finds that size and not one less',
  (level) => {
    expect(sampleOf(level, 30).length).toBeGreaterThanOrEqual(Math.min(level, 20));
    for (const alpha of sampleOf(level, 30)) {
      for (const base of BASES) {
        const cones = minimumOf(alpha, base);
        expectTower(alpha, base, censusOf(alpha, base, cones, 1).towers[0], cones);
        if (cones > 1) expect(censusOf(alpha, base, cones - 1).count, `(${alpha}), ${base}`).toBe(0);
      }
    }
  },
);

/** A random graph in which every node is reached, and its α by the verifier's walk. Undefined if it is no tower. */
function planted(nodes, below) {
  const k = 4 + below(5);
  const ends = new Array(2 * nodes);
  const free = (count) => range(count).filter((place) => ends[place] === undefined);
  const any = (places) => places[below(places.length)];
  for (const node of range(1, nodes)) ends[any(free(2 * node))] = node;
  for (const entry of range(k)) ends[any(free(2 * nodes))] = exit(entry);
  for (const place of free(2 * nodes)) ends[place] = below(3) === 0 ? exit(below(k)) : below(nodes);
  const graph = range(nodes).map((node) => ends.slice(2 * node, 2 * node + 2));
  if (graph.some(([a, b], node) => a === b || a === node || b === node)) return undefined;
  const visits = expectedVisits(0, (point) => graph[point]?.map((variable) => ({ variable, weight: 1n })));
  if (!visits) return undefined;
  const weights = toIntegers(range(k).map((entry) => visits.get(exit(entry))));
  return { graph, alpha: coprime(weights) };
}

test.each([
  [9, 40],
  [10, 4],
])('beyond the atlas, the search finds a planted tower of %i cones', (nodes, count) => {
  const draw = randomInt.source(randomLcg(nodes / 100));
  for (let found = 0; found < count;) {
    const tower = planted(nodes, (limit) => draw(limit)());
    // An α with a much smaller tower has too many of this size to list.
    if (
      !tower ||
      atlas.minimum(tower.alpha, false) ||
      censusOf(tower.alpha, 'simple', nodes - 1, 1).count > 0
    )
      continue;
    const { towers } = censusOf(tower.alpha, 'simple', nodes);
    expect(towers, `(${tower.alpha})`).toContainEqual(standardForm(tower.graph, tower.alpha.map(Number)));
    found++;
  }
});

test('what the atlas does not hold has no tower of 8 cones', () => {
  for (const alpha of sampleOf(9, 30)) expect(censusOf(alpha, 'simple', 8).count, `(${alpha})`).toBe(0);
});

test.each(Object.keys(ALL_PRUNING))(
  'without the test %s the towers are the same, and cost more work',
  (name) => {
    let saved = 0;
    for (const alpha of [2, 3, 4, 5, 6].flatMap((level) => sampleOf(level, 8))) {
      for (const base of BASES) {
        const cones = minimumOf(alpha, base);
        const pruned = censusOf(alpha, base, cones);
        const plain = censusOf(alpha, base, cones, Infinity, { ...ALL_PRUNING, [name]: false });
        expect(pruned.towers, `(${alpha}), ${base}`).toEqual(plain.towers);
        saved += plain.graphs - pruned.graphs;
      }
    }
    expect(saved).toBeGreaterThan(0);
  },
);

test('with no test at all the towers are the same, and each of them verifies', () => {
  const none = Object.fromEntries(Object.keys(ALL_PRUNING).map((name) => [name, false]));
  for (const alpha of [1, 2, 3, 4, 5].flatMap((level) => sampleOf(level, 10))) {
    for (const base of BASES) {
      const cones = minimumOf(alpha, base);
      const { towers } = censusOf(alpha, base, cones);
      expect(towers, `(${alpha}), ${base}`).toEqual(censusOf(alpha, base, cones, Infinity, none).towers);
      for (const graph of towers) expectTower(alpha, base, graph, cones);
    }
  }
});

test.each([
  // Three ways to pair four variables, which differ only in names.
  [[1n, 1n, 1n, 1n], 'simple', 3, 1],
  // z² ≤ x₂u with u² ≤ x₁z, and nothing else.
  [[1n, 2n], 'simple', 2, 1],
  [[1n, 3n], 'norm', 2, 1],
])('%s on a %s base has, in %i cones, %i tower', (alpha, base, cones, count) => {
  expect(censusOf(alpha, base, cones).count).toBe(count);
});

test('a standard form forgets the names of nodes and of equal weights, and no more', () => {
  const weights = [3, 3, 5, 2, 2];
  const { towers } = censusOf(weights.map(BigInt), 'simple', minimumOf(weights.map(BigInt), 'simple'));
  expect(towers.length).toBeGreaterThan(1);
  for (const tower of towers) {
    const renamed = (point) =>
      point < 0 ? exit([1, 0, 2, 4, 3][exit(point)]) : point && tower.length - point;
    const other = tower.map((_, node) => tower[renamed(node)].map(renamed).toReversed());
    expect(standardForm(other, weights)).toEqual(tower);
    expectTower(weights.map(BigInt), 'simple', tower, tower.length);
  }
});

test.each(BASES)('the talk’s example needs 11 cones on a %s base', (base) => {
  const proof = new Proof(TALK, base, provedBound(TALK, base, atlas));
  while (proof.census) proof.step();
  expect(proof.bound).toMatchObject({ cones: 11, search: { before: { cones: 10 } } });
  expectTower(TALK, base, proof.tower, 11);
});

test('the largest size stays within 32 bits', () => {
  const alpha = [1n, 1n, ...Array.from({ length: 14 }, (_, i) => 2n << BigInt(i))];
  expectTower(alpha, 'simple', censusOf(alpha, 'simple', 15, 1).towers[0], 15);
});

test('a size beyond that is not searched', () => {
  expect(new Proof([1n, 40_000n], 'simple', { cones: 16, reason: '' }).census).toBeUndefined();
});

test('shared out in slices, a census finds the same towers after the same graphs', async () => {
  const alpha = [12n, 7n, 20n, 61n];
  const whole = censusOf(alpha, 'simple', 8);
  const census = new Census(sizeOf(alpha, 'simple', 8), Infinity, 7);
  const provers = [new Prover(), new Prover(), new Prover()].map((prover) => ({
    begin: async (task) => prover.begin(task),
    work: async () => prover.work(100),
  }));
  const fractions = [];
  await takeCensus(census, provers, () => fractions.push(census.fraction));
  expect([census.towers, census.graphs, census.isComplete]).toEqual([whole.towers, whole.graphs, true]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBe(1);
});

test('a census that stops early is not complete', () => {
  expect(censusOf(TALK, 'simple', 11, 1)).toMatchObject({ isOver: true, isComplete: false });
});

test('a whole quotient is exact for every determinant', () => {
  const property = fc.property(
    fc.integer({ min: 1, max: 2 ** 15 }),
    fc.nat(2 ** 14),
    fc.nat(2 ** 14),
    (divisor, a, b) => {
      expect(combined(a, divisor, divisor, b, lowestBit(divisor), inverseOfOddPart(divisor))).toBe(a + b);
    },
  );
  fc.assert(property, SEEDED);
});

test.each([
  [100, 0.5, 'estimating the time'],
  [1000, 0, 'estimating the time'],
  [1000, 0.99, 'about 1 second left'],
  [2000, 0.1, 'about 18 seconds left'],
  [60_000, 0.25, 'about 3 minutes left'],
  [1000, 1e-6, 'about 12 days left'],
])('%i ms for a share of %f: %s', (milliseconds, fraction, text) => {
  expect(timeLeft(milliseconds, fraction)).toBe(text);
});
