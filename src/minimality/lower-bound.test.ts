import { expect, test } from 'vitest';
import { atlas } from '../testing/atlas.ts';
import { chainOf, countingBound, isSearchable, raisedBySearch, ruledOutBy, stronger } from './lower-bound.ts';
import { provedBound } from './proved-bound.ts';

const weights = (text: string) => text.split(',').map(BigInt);

test.each([
  ['1', 0, 1],
  ['0,5', 0, 1],
  ['1,1', 1, 1],
  ['1,1,1,1', 3, 3],
  ['3,0,3,3,3', 3, 3],
  ['1,1,1,1,1', 5, 5],
  ['1,1,1,2,3', 5, 5],
  ['1,2', 2, 3],
  ['1,29', 5, 5],
  ['1,32', 6, 7],
])('counting bounds (%s) by %i on a simple base, and by %i on a norm base', (text, simple, norm) => {
  expect(countingBound(weights(text), 'simple').cones).toBe(simple);
  expect(countingBound(weights(text), 'norm').cones).toBe(norm);
});

test('a chain of power cones needs only to join its variables', () => {
  expect(countingBound(weights('7,0,100,3'), 'norm', 'power-chain').cones).toBe(2);
});

test.each([
  ['1,1,1', 3, 4],
  ['2,0,3,4', 4, 5],
  ['0,7', 0, 1],
  ['13,3,14,21,5,18', 9, 9],
  ['1,1023', 10, 10],
])('with the atlas, (%s) is bounded by %i and by %i', (text, simple, norm) => {
  expect(provedBound(weights(text), 'simple', atlas).cones).toBe(simple);
  expect(provedBound(weights(text), 'norm', atlas).cones).toBe(norm);
});

test('each search raises a bound by one, and the bound keeps what it rests on', () => {
  const first = { cones: 9, reason: 'The atlas.' };
  const raised = raisedBySearch(raisedBySearch(first, 40), 900);
  expect(chainOf(raised).map(({ cones }) => cones)).toEqual([9, 10, 11]);
  expect(ruledOutBy(raised)).toEqual([
    { cones: 9, graphs: 40 },
    { cones: 10, graphs: 900 },
  ]);
  expect([stronger(first, raised), stronger(raised, first)]).toEqual([raised, raised]);
  expect([15, 16].map(isSearchable)).toEqual([true, false]);
});
