import { expect, test, vi } from 'vitest';
import { writeMoves } from '../../../game/moves.ts';
import { decompose } from '../../../strategies/decompose.ts';
import { atlas } from '../../../testing/atlas.ts';
import { search } from './play.ts';

vi.mock('./assets.ts', () => ({ loadAtlas: async () => atlas }));

test('a search that goes on matches a line that has become known since it began', async () => {
  const alpha = [13n, 3n, 14n, 21n, 5n, 18n];
  const par = decompose(alpha, { base: 'simple', steps: 300 }, () => atlas);
  const request = { game: { alpha, base: 'simple', moves: '' }, goal: 'second-order' };
  expect((await search(request, 0)).count).toBeGreaterThan(par.count);
  expect((await search({ ...request, known: [writeMoves(par.game.moves)] }, 0)).count).toBe(par.count);
});
