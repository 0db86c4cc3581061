import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { BASES, coprime, sum, type Base } from '../../cone/weights.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { isFinished, leaves, openCones, score } from '../../tower/leaves.ts';
import { replay } from '../../tower/play.ts';
import { newTower, resolved, withoutZeros, type Tower } from '../../tower/tower.ts';
import { faultInTower } from '../../tower/verify.ts';
import { readMoves, writeMoves } from '../moves.ts';
import { cornersOf, pointsOf } from './board.ts';
import { choiceOf, closingChoices, markedChoices } from './choices.ts';
import { playMidpoint } from './moves.ts';
import { keyOf, placeOf } from './place.ts';

const at = (...exponents: number[]) => coprime(exponents.map(BigInt));
const start = (alpha: number[], base: Base) => newTower(alpha.map(BigInt), base);
const openAt = (tower: Tower, place: number[]) =>
  openCones(tower).find((cone) => keyOf(placeOf(tower, cone.base)) === keyOf(at(...place)))!;
const choose = (tower: Tower, middle: number[], end: number[]) =>
  playMidpoint(tower, openAt(tower, middle), at(...end)).tower;

test('(3,5,6) is won in four choices', () => {
  const first = playMidpoint(start([3, 5, 6], 'norm'), start([3, 5, 6], 'norm').cones[0], at(2, 8, 4));
  expect(writeMoves(first.moves)).toBe('s0_0x1.1x4.2x2_0x2.1x1.2x4');
  const second = choose(first.tower, [2, 8, 4], [0, 1, 0]);
  const last = choose(choose(second, [4, 2, 8], [0, 0, 1]), [8, 4, 2], [1, 0, 0]);
  expect([faultInTower(last), score(last)]).toEqual([undefined, 4]);
});

test.each([
  ['simple', 2],
  ['norm', 3],
] as const)('the root as an end on a %s base makes (1,2) in %i cones', (base, count) => {
  const tower = choose(choose(start([1, 2], base), [1, 2], [0, 1]), [2, 1], [1, 2]);
  expect([faultInTower(tower), score(tower)]).toEqual([undefined, count]);
});

test('(1,1,1) takes three cones on a finer lattice, and a zero weight is no corner', () => {
  const first = choose(start([1, 0, 1, 1], 'simple'), [1, 0, 1, 1], [3, 0, 3, 0]);
  const tower = choose(first, [1, 0, 1, 4], [0, 0, 0, 1]);
  expect([faultInTower(tower), score(tower)]).toEqual([undefined, 3]);
  expect(pointsOf(tower)).toHaveLength(6);
});

test('an end is refused with its reason', () => {
  const tower = start([3, 5, 6], 'simple');
  expect(() => choose(tower, [3, 5, 6], [3, 5, 6])).toThrow(/never to a corner/);
  expect(() => choose(tower, [3, 5, 6], [1, 0, 0])).toThrow(/outside the triangle/);
  expect(() => choose(start([1, 0, 2], 'simple'), [1, 0, 2], [1, 1, 4])).toThrow(/outside the segment/);
  const split = replay({ ...tower, moves: readMoves('s0_0x3.1x5') });
  expect(() => choose(split, [3, 5, 6], [2, 8, 4])).toThrow(/a mean of x₃, u₁/);
  const done = start([1, 1], 'simple');
  expect(() => playMidpoint(done, done.cones[0], at(1, 3))).toThrow(/not open/);
});

test('the marks on (2,3,4) leave one first choice, whose two ends cannot both be closed', () => {
  const tower = start([2, 3, 4], 'simple');
  const [choice, ...others] = markedChoices(tower, tower.cones[0], 9n);
  expect(others).toEqual([]);
  expect(choice).toEqual({
    cost: 2,
    ends: [{ place: at(1, 6, 2), between: [at(0, 1, 0), at(2, 3, 4)] }, { place: at(3, 0, 6) }],
  });
});

const anyStart = fc
  .tuple(fc.array(fc.bigInt(0n, 6n), { minLength: 2, maxLength: 4 }), fc.constantFrom(...BASES))
  .filter(([alpha]) => cornersOf(alpha).length > 1)
  .map(([alpha, base]) => newTower(alpha, base));

test('any midpoint game that ends verifies, and has a cone for each point', () => {
  let ended = 0;
  fc.assert(
    fc.property(anyStart, fc.array(fc.nat(999), { minLength: 14, maxLength: 14 }), (first, dice) => {
      let tower = first;
      const steps = 2n * sum(first.alpha);
      let points = 1;
      for (const [turn, die] of dice.entries()) {
        const open = openCones(tower);
        if (open.length === 0) break;
        const cone = open[die % open.length];
        const marked = markedChoices(tower, cone, steps);
        // The first choices are any that are marked, and the later ones the cheapest, so that most games end.
        const choice = marked[turn < 3 ? die % marked.length : 0];
        if (!choice) return;
        tower = playMidpoint(tower, cone, choice.ends[die % 2].place).tower;
        points += choice.cost;
        expect(score(tower)).toBe(points);
      }
      if (openCones(tower).length > 0) return;
      ended++;
      expect(faultInTower(tower)).toBeUndefined();
      expect(pointsOf(tower)).toHaveLength(cornersOf(tower.alpha).length + points);
    }),
    SEEDED,
  );
  expect(ended).toBeGreaterThan(SEEDED.numRuns / 2);
}, 60_000);

test('in a position reached by any moves, each mark keeps its promise', () => {
  let played = 0;
  fc.assert(
    fc.property(anyGame, ({ tower }) => {
      for (const cone of openCones(tower).slice(-2)) {
        for (const { ends, cost } of markedChoices(tower, cone, 4n * sum(tower.alpha)).slice(0, 3)) {
          const next = playMidpoint(tower, cone, ends[0].place).tower;
          played++;
          expect(score(next) - score(tower)).toBeLessThanOrEqual(cost);
          expect(faultInTower(playStrategy(powersOfTwo, next).tower)).toBeUndefined();
          const closed = leaves(next).find((leaf) => leaf.base === cone.base)!;
          const reached = withoutZeros(resolved(next, closed).terms).map((term) =>
            placeOf(next, term.variable),
          );
          expect(isFinished(closed)).toBe(true);
          expect(reached.map(keyOf).sort()).toEqual(ends.map((end) => keyOf(end.place)).sort());
          for (const { place } of ends.filter((end) => end.between)) {
            const made = openCones(next).findLast((open) => keyOf(placeOf(next, open.base)) === keyOf(place));
            if (made && made.id >= tower.cones.length) expect(closingChoices(next, made)).not.toEqual([]);
          }
          expect(orRefusal(() => choiceOf(tower, cone, ends[1].place))).not.toBeInstanceOf(InputError);
        }
      }
    }),
    { ...SEEDED, numRuns: 80 },
  );
  expect(played).toBeGreaterThan(80);
}, 60_000);
