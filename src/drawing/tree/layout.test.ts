import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { replay } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { svg } from '../../formats/exports/svg.ts';
import { tikz } from '../../formats/exports/tikz.ts';
import { layOut } from './layout.ts';
import { overlap, textWidth } from '../shapes.ts';

const finished = (alpha: bigint[]) => playStrategy(powersOfTwo, newTower(alpha, 'norm')).tower;

function checkLayout(tower) {
  const cards = [...layOut(tower).cards.values()];
  expect(cards).toHaveLength(tower.cones.length);
  expect(cards.filter((a) => cards.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  const spills = ({ card }) =>
    card.shapes().some((shape) => {
      if (shape.kind === 'text')
        return shape.at[0] + textWidth(shape.text, shape.size) / (shape.centred ? 2 : 1) > card.width;
      return shape.kind === 'rectangle' && shape.x + shape.width > card.width;
    });
  expect(cards.filter(spills)).toEqual([]);
}

test('in any game, every cone has a card, no two overlap, and nothing spills out of one', () => {
  fc.assert(
    fc.property(anyGame, ({ game }) => checkLayout(playStrategy(powersOfTwo, replay(game)).tower)),
    { ...SEEDED, numRuns: 40 },
  );
  checkLayout(finished(Array.from({ length: 60 }, (_, i) => BigInt(i * i + 1))));
  checkLayout(finished([10n ** 39n + 1n, 3n ** 80n, 7n]));
});

test('a folded cone hides all that is below it', () => {
  const tower = finished([1n, 2n, 3n]);
  const { cards } = layOut(tower, { folded: new Set([2]) });
  expect([[...cards.keys()].sort(), cards.get(2)!.hidden]).toEqual([[0, 1, 2], tower.cones.length - 3]);
});

test('the exports draw the same tower the same way, and TikZ in plain ASCII', () => {
  const draw = (exporter) => exporter.write(finished([13n, 3n, 14n, 21n, 5n, 18n]));
  expect(draw(svg)).toBe(draw(svg));
  expect(draw(svg)).toContain('(5, 7, 8, 9, 27, 3, 5)');
  expect(draw(tikz)).toContain('{$\\|z\\|$}');
  expect(draw(tikz)).toMatch(/^[\n -~]+$/);
});
