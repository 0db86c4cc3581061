import { expect, test } from 'vitest';
import { expectedVisits } from './walk.ts';

/** `edges[node]` lists pairs of a next node and its weight. */
function visitsOf(edges) {
  const termsOf = (node) => edges[node]?.map(([variable, weight]) => ({ variable, weight }));
  const visits = expectedVisits(0, termsOf);
  return visits && Object.fromEntries([...visits].map(([node, count]) => [node, count.toFraction()]));
}

test('a walk round a loop counts its visits to the inner nodes too', () => {
  const start = [
    [1, 1n],
    [2, 1n],
  ];
  const back = [
    [0, 1n],
    [3, 1n],
  ];
  expect(visitsOf([start, back])).toEqual({ 0: '4/3', 1: '2/3', 2: '2/3', 3: '1/3' });
});

test('an edge without weight is never taken, even into a trap', () => {
  const start = [
    [1, 0n],
    [2, 1n],
  ];
  expect(visitsOf([start, [[1, 1n]]])).toEqual({ 0: '1', 2: '1' });
});
