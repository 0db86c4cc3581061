import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { evenly, playStrategy } from '../../strategies/strategy.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { applyMove, replay } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { around, overlap } from '../shapes.ts';
import { mathsWidth } from '../typesetting.ts';
import { connectionsOf } from './connections.ts';
import { layOut } from './layout.ts';

const finished = (alpha: bigint[], names?) => playStrategy(powersOfTwo, newTower(alpha, 'norm', names)).tower;

const textsOf = (card) => card.shapes().flatMap((shape) => shape.text ?? []);
const readings = (tower) => [...layOut(tower).cards.values()].map(({ card }) => textsOf(card).join(' '));

function checkLayout(tower) {
  const layout = layOut(tower);
  const cards = [...layout.cards.values()];
  expect(cards).toHaveLength(tower.cones.length);
  expect(cards.filter((a) => cards.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  const spills = ({ card }) =>
    card.shapes().some((shape) => {
      if (shape.kind === 'text') return shape.at[0] + mathsWidth(shape.text, shape.size) / 2 > card.width;
      return shape.kind === 'rectangle' && shape.x + shape.width > card.width;
    });
  expect(cards.filter(spills)).toEqual([]);

  const arrows = connectionsOf(tower, layout).filter(({ key }) => key.startsWith('twin'));
  for (const { shapes } of arrows) {
    const corners = shapes[0].points.map(([x, y]) => ({ x, y, width: 0, height: 0 }));
    const lines = corners.slice(1).map((corner, i) => around([corners[i], corner]));
    expect(cards.filter((card) => lines.some((line) => overlap(line, card)))).toEqual([]);
  }
  return arrows.length;
}

test('in any game, no two cards overlap, nothing spills out of one, and no arrow runs behind one', () => {
  let arrows = 0;
  fc.assert(
    fc.property(anyGame, ({ game }) => {
      arrows += checkLayout(playStrategy(powersOfTwo, replay(game)).tower);
    }),
    { ...SEEDED, numRuns: 150 },
  );
  expect(arrows).toBeGreaterThan(5);
  checkLayout(finished(Array.from({ length: 60 }, (_, i) => BigInt(i * i + 1))));
  checkLayout(finished([10n ** 39n + 1n, 3n ** 80n, 7n]));
  checkLayout(finished([1n, 2n], { x: ['W'.repeat(300), '価格'], z: 'x - a' }));
});

test('a card reads as its inequality, exponents and all', () => {
  expect(readings(newTower([1n, 0n, 3n], 'simple'))).toEqual(['x₁ x₂⁰ x₃³ ≥ z⁴']);
  expect(readings(finished([1n, 1n]))).toEqual(['x₁ x₂ ≥ ‖z‖²']);
  expect(readings(newTower([1n, 7n], 'simple', { x: ['y - a', '1'], z: 'cost' }))).toEqual([
    '(y − a) 1⁷ ≥ cost⁸',
  ]);
});

test('an edge names its β', () => {
  const move = { rule: 'split', cone: 0, parts: [evenly([0, 2], 1n)] } as const;
  const tower = applyMove(newTower([1n, 2n, 3n], 'simple'), move);
  expect(layOut(tower).cards.get(0)!.caption).toBe('split by (1, 0, 1)');
});

test('a card that outlives a move is drawn again when its variables are renamed', () => {
  const tower = newTower([1n, 2n], 'simple');
  expect(readings(tower)).toEqual(['x₁ x₂² ≥ z³']);
  expect(readings({ ...tower, names: { x: ['a', 'b'], z: 'c' } })).toEqual(['a b² ≥ c³']);
});

test('a folded cone hides all that is below it', () => {
  const tower = finished([1n, 2n, 3n]);
  const { cards } = layOut(tower, { folded: new Set([2]) });
  expect([[...cards.keys()].sort(), cards.get(2)!.hidden]).toEqual([[0, 1, 2], tower.cones.length - 3]);
});
