import { expect, test } from 'vitest';
import { readAmounts } from './amounts.ts';

test('amounts are read exactly, however they are written', () => {
  const read = readAmounts('(2, 1 / 2; .25 ¾ 1½, 3.)').map((amount) => amount.toFraction());
  expect(read).toEqual(['2', '1/2', '1/4', '3/4', '3/2', '3']);
});

test.each([
  ['1, x', /“x” is not a number/],
  ['1/0', /divides by zero/],
  ['1'.repeat(101), /longer than 100/],
])('“%s” is refused', (text, cause) => expect(() => readAmounts(text)).toThrow(cause));
