import { expect, test } from 'vitest';
import { decompose, prove, verify } from './index.ts';

const NEEDS_TEN = [2, 7, 59, 12, 20];

test('a proof settles the minimum, says what it ruled out, and gives a valid tower', () => {
  const proved = prove(NEEDS_TEN, { base: 'simple' });
  expect(proved).toMatchObject({ count: 10, lowerBound: 10, provedMinimal: true, ruledOut: [{ cones: 9 }] });
  expect(verify(proved).valid).toBe(true);
});

test('a proof that is cut short claims no more than it has', () => {
  const proved = prove(NEEDS_TEN, { base: 'simple', steps: 3, all: true });
  expect(proved).toMatchObject({
    lowerBound: 9,
    provedMinimal: false,
    ruledOut: [],
    towers: [],
    complete: false,
  });
});

test('best proves too, and the same way for the same steps', () => {
  const [first, second] = [0, 1].map(() => decompose(NEEDS_TEN, { base: 'simple', steps: 2000 }));
  expect(first.provedMinimal).toBe(true);
  expect(second).toEqual(first);
});

test('all the minimal towers are valid and distinct, and a list that is cut short says so', () => {
  const { alpha, base, towers, complete } = prove([2, 3, 5], { base: 'simple', all: true });
  expect(complete).toBe(true);
  expect(new Set(towers!.map(({ moves }) => moves)).size).toBe(towers!.length);
  for (const { cones } of towers!)
    expect([cones!.length, verify({ alpha, base, cones }).valid]).toEqual([4, true]);
  const listed = (most: number) => prove([2, 3, 5], { base: 'simple', all: true, most }).complete;
  expect([listed(towers!.length), listed(towers!.length - 1)]).toEqual([true, false]);
});
