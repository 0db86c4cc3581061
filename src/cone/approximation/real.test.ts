import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { asRational, E, naturalLog, PI, realPower } from './real.ts';

const digits = ({ n, d }: Fraction, places: bigint): string => String((n * 10n ** places) / d);

test('π and e are right to 50 places', () => {
  expect(digits(PI, 50n)).toBe('314159265358979323846264338327950288419716939937510');
  expect(digits(E, 50n)).toBe('271828182845904523536028747135266249775724709369995');
});

test.each(['2', '1/3', `${10n ** 39n}`, `7/${10n ** 39n}`])(
  'the cube root of %s, cubed, is right to 100 digits',
  (text) => {
    const x = new Fraction(text);
    const cubed = realPower(x, new Fraction(1, 3), 512)!.pow(3);
    expect(digits(cubed.div(x).sub(1).abs(), 100n)).toBe('0');
  },
);

test('a rational is told from an irrational that is very close to one', () => {
  const rational = ({ n, d }: Fraction) => asRational(n, d)?.toFraction();
  const root = (x: bigint) => realPower(new Fraction(x), new Fraction(1, 2), 512)!;
  expect(rational(naturalLog(E))).toBe('1');
  expect(rational(root(10n ** 38n))).toBe(`${10n ** 19n}`);
  expect(rational(root(10n ** 38n + 1n))).toBeUndefined();
});
