import { expect, test } from 'vitest';
import { readMoves } from '../game/moves.ts';
import { replay } from '../tower/play.ts';
import { algebraOf, midpointAlgebra } from './algebra.ts';

function lastMove(alpha, base, text, names?) {
  const moves = readMoves(text);
  const tower = replay({ alpha: alpha.map(BigInt), base, names, moves });
  const { lines, reason } = algebraOf(tower, tower.cones[moves.at(-1).cone]);
  const plain = (tex) => tex?.replace(/\\,|\\cdot|\\mathit|[{}_ ]/g, '').replace('\\geq', ' ≥ ');
  return { lines: lines.map(({ unreduced, tex }) => [unreduced, tex].filter(Boolean).map(plain)), reason };
}

test('a split shows the exponents as they were taken, and then reduced', () => {
  expect(lastMove([1, 2, 3], 'simple', 's0_0x1.1x2').lines).toEqual([
    ['x1x2^2 ≥ u1^3'],
    ['x3^3u1^3 ≥ z^6', 'x3u1 ≥ z^2'],
  ]);
  expect(lastMove([1, 2], 'simple', 's0_0x1.1x1/2').lines[0]).toEqual(['x1x2^1/2 ≥ u1^3/2', 'x1^2x2 ≥ u1^3']);
});

test('an expansion is in the user’s names', () => {
  const { lines, reason } = lastMove([1, 2], 'simple', 'e0_1', { x: ['cost', 'room'], z: 'load' });
  expect(lines).toEqual([['costroom^2 ≥ load^3'], ['costroom^2load ≥ load^4']]);
  expect(reason).toBe('Both sides are multiplied by load.');
});

test('a share names the variable that stays', () => {
  const { lines } = lastMove([1, 1, 1, 1], 'simple', 's0_0x1/2.1x1/2_0x1/2.1x1/2~h2_5');
  expect(lines).toEqual([['x1x2 ≥ v1^2'], ['v1=u1']]);
});

test('a split into halves is told as a midpoint, and no other split is', () => {
  const toldAfter = (text) => {
    const tower = replay({ alpha: [3n, 5n], base: 'simple', moves: readMoves(text) });
    return midpointAlgebra(tower, tower.cones[0])?.lines.map(({ tex }) => tex.replace(/\\,|[{}_ ]/g, ''));
  };
  expect(toldAfter('s0_0x3.1x1')).toEqual(['x2u1\\geqz^2', 'x1^3x2\\gequ1^4']);
  expect(toldAfter('s0_0x1.1x1')).toBeUndefined();
});
