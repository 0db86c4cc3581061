import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coprime, sum } from '../../cone/weights.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { score } from '../../tower/leaves.ts';
import { newTower } from '../../tower/tower.ts';
import { overlap } from '../shapes.ts';
import { pointsDrawing } from './drawing.ts';
import { dotNear, frameIn, pointAt } from './frame.ts';
import { spotsOf } from './spots.ts';

const anyAlpha = fc.array(fc.bigInt(1n, 40n), { minLength: 2, maxLength: 3 });
const won = (alpha, base = 'simple') => playStrategy(powersOfTwo, newTower(alpha, base)).tower;

test('the dot nearest to a place of the lattice is that place', () => {
  fc.assert(
    fc.property(anyAlpha, (alpha) => {
      const place = [0n, ...alpha];
      const frame = frameIn(place, 800, 500, [30, 30]);
      const [x, y] = pointAt(frame, place);
      expect(dotNear(frame, [x + 1, y - 1], sum(place))).toEqual(coprime(place));
    }),
    SEEDED,
  );
});

test('a drawing names every point, and all its numbers are finite', () => {
  fc.assert(
    fc.property(anyAlpha, (alpha) => {
      const tower = won(alpha);
      const drawing = pointsDrawing(tower);
      const names = drawing.layers[0].shapes.filter((shape) => shape.kind === 'text');
      expect(names).toHaveLength(alpha.length + score(tower));
      expect(JSON.stringify(drawing)).not.toContain('null');
    }),
    SEEDED,
  );
});

test('two variables at one place are written apart', () => {
  const tower = won([1n, 2n], 'norm');
  const spots = spotsOf(tower, frameIn(tower.alpha, 800, 500, [30, 30]));
  expect(new Set(spots.map(({ at }) => at.join())).size).toBeLessThan(spots.length);
  for (const spot of spots) expect(spots.filter(({ box }) => overlap(box, spot.box))).toEqual([spot]);
});

test('four corners are refused, and so are too many points', () => {
  expect(() => pointsDrawing(won([1n, 1n, 1n, 1n]))).toThrow(/two or three weights/);
  expect(() => pointsDrawing(won([1n, 2n ** 70n]))).toThrow(/up to 60/);
});
