import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { orRefusal } from '../cone/input-error.ts';
import { SEEDED } from '../testing/random-play.ts';
import { EIGHTH_ROOT } from '../testing/solving.ts';
import { decompose, InputError, lower, readAlpha, recover, solve, verify } from './index.ts';

const cones = [
  ['x1', 'x2', 'u'],
  ['x2', 'u', 'z'],
];
const tower = { alpha: [1, 3], base: 'norm', cones };
const weighted = (weight) => ({
  ...tower,
  weights: [
    ['1', '1'],
    ['1', weight],
  ],
});
const duals = [
  [8.5, -7.5, -4],
  [20, 12, -16],
];

test.each([
  [() => verify(weighted('-3')), 'Weight 2 of cone 2 must be a whole number, 0 or more'],
  ...['', '0x1', '1.5', 0.5, true, null, 2 ** 60].map((weight) => [
    () => verify(weighted(weight)),
    'Weight 2',
  ]),
  [() => verify({ ...tower, weights: [['1', '1']] }), 'one row for each cone: 2, not 1'],
  [() => verify({ ...tower, weights: [['1', '1'], ['1']] }), 'Cone 2 needs one weight for each'],
  [() => verify({ ...tower, cones: ['abz'] }), 'Cone 1 must be a list of names, but is “abz”.'],
  [() => verify({ ...tower, cones: [['x1', '1', 'z']] }), 'Cone 1, variable 2, must be a name'],
  [() => verify({ ...tower, cones: null }), 'only counted'],
  [() => verify({ ...tower, base: undefined }), 'The base must be “norm” or “simple”, but is missing.'],
  [() => verify(null), 'The tower must be an object'],
  [() => recover({ ...tower, alpha: [1, 2] }, duals), 'x1 has exponent 1/4, not 1/3.'],
  [() => recover(weighted('2'), duals), 'Only a tower of second-order cones'],
  [() => recover(tower, duals.with(0, [1, 2, 3, 4])), 'The dual of cone 1 needs 3 numbers.'],
  [() => recover(tower, duals.with(1, [1, 2])), 'The dual of cone 2 needs at least 3 numbers.'],
  [() => recover(tower, duals.with(1, [1, '2', 3])), 'entry 2, must be a finite number, but is “2”.'],
  [() => readAlpha(7), 'α must be text or a list of weights, but is 7.'],
  [() => decompose([1, [2]]), 'Entry 2 of α must be a number or text, but is a list.'],
  [() => decompose('1, 2', 'simple'), 'The options must be an object, but is “simple”.'],
  [() => decompose('1, 2', { milliseconds: NaN }), 'The option milliseconds must be a number, 0 or more'],
  [() => decompose('1, 2', { steps: -1 }), 'The option steps'],
  [() => lower(EIGHTH_ROOT, { tolerance: 2 }), 'The tolerance must be at least'],
  [() => solve(EIGHTH_ROOT, { solver: 'mosek' }), 'The option solver must be'],
  [() => solve(EIGHTH_ROOT, { direct: 'no' }), 'The option direct must be true or false'],
  [() => solve({}), 'The problem must be text, or the bytes of a file, but is an object.'],
])('bad input %# is refused with its cause', (call, cause) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(cause);
});

test('typed arrays, buffers, fractions and the index from map() are taken', () => {
  expect(readAlpha(Float64Array.of(0.25, 0.75)).alpha).toEqual([1n, 3n]);
  expect(readAlpha([new Fraction(1, 3), new Fraction(1, 7)]).alpha).toEqual([7n, 3n]);
  const typed = duals.map((y) => Float64Array.from(y));
  expect(recover(tower, typed)).toEqual({ s: [1, 48], t: [-32] });
  expect(lower(new TextEncoder().encode(EIGHTH_ROOT).buffer)).toBe(lower(EIGHTH_ROOT));
  expect(['1, 1', '1, 3'].map(decompose).map(({ count }) => count)).toEqual([1, 2]);
});

test('a verdict on an approximation says so, and names the weights that it is about', () => {
  const { cones } = decompose([7, 22]);
  const approximation = { alpha: ['7', '22'], approximationError: expect.closeTo(7.4e-5, 6) };
  const asked = { alpha: '1, pi', base: 'norm', cones };
  expect(verify({ ...asked, tolerance: 1e-4 })).toEqual({ valid: true, ...approximation });
  expect(verify(asked)).toMatchObject({ valid: false, approximationError: expect.closeTo(0, 8) });
});

const anyValue = fc.oneof(
  fc.anything({
    maxDepth: 2,
    withBigInt: true,
    withTypedArray: true,
    withNullPrototype: true,
    withMap: true,
  }),
  fc.constantFrom(
    undefined,
    null,
    Symbol('s'),
    () => 1,
    new Array(2),
    -1,
    0,
    0.5,
    'z',
    'x1',
    '__proto__',
    [],
  ),
);

/** A copy of `value` in which one part, found by following the dice, is `other`. */
function spoiled(value, [die, ...dice], other) {
  const keys = typeof value === 'object' ? Object.keys(value) : [];
  if (die === undefined || keys.length === 0) return other;
  const key = keys[die % keys.length];
  const copy = Array.isArray(value) ? [...value] : { ...value };
  return Object.assign(copy, { [key]: spoiled(value[key], dice, other) });
}

const search = { strategy: 'subset-sum', milliseconds: 5, tolerance: 1e-3 };

test.each([
  [readAlpha, ['1, 2', { tolerance: 1e-3 }]],
  [decompose, [[1, 2], { ...search, base: 'simple', steps: 1 }]],
  [verify, [{ ...weighted('1'), tolerance: 1e-3 }]],
  [recover, [tower, duals]],
  [solve, [EIGHTH_ROOT, { ...search, solver: 'clarabel', direct: false }]],
  [lower, [EIGHTH_ROOT, search]],
])('function %# answers or throws an InputError, whatever any part of its input is', (call, good) => {
  call(...good);
  const dice = fc.array(fc.noBias(fc.nat(59)), { minLength: 1, maxLength: 4 });
  const property = fc.property(dice, anyValue, (path, other) => {
    const result = orRefusal(() => call(...spoiled(good, path, other)));
    expect(result).toBeDefined();
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});
