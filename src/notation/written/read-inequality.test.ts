import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { commonFactor } from '../../cone/weights.ts';
import { baseFor, baseWarning, readAlpha } from '../read-alpha.ts';
import { stepText } from './explanation.ts';

const tex = String.raw;

/** "t:1 y:2 | x nonnegative": each name with its weight, the base, and how that is bounded. */
function coneOf(text) {
  const { alpha, names, inequality } = readAlpha(text);
  return `${names.x.map((name, i) => `${name}:${alpha[i]}`).join(' ')} | ${names.z} ${inequality.bound}`;
}

const READ = {
  't:1 y:2 | x nonnegative': [
    ...[
      't >= x^3/y^2',
      'x³/y² ≤ t',
      'x^3/y^2',
      't y^2 >= x^3',
      'x.^3./y.^2 <= t; % cost',
      't >= x**3 * y**-2',
    ],
    ...[
      tex`$t \geq \frac{x^{3}}{y^2}$`,
      tex`\[ t \ge x^3 y^{-2}, \quad x, y \ge 0. \]`,
      't >= x^3/y^2 for y > 0',
    ],
    ...['f(x, y) = x^3/y^2', 'subject to t >= x^3/y^2', '@constraint(model, bound, t >= x^3 / y^2)'],
  ],
  'K:3 L:7 | Y hypograph': [
    ...['Y <= K^0.3 L^0.7', 'Y ≤ K⁰·³·L⁰·⁷', 'K^(3//10) * L^(7//10) >= Y', 'output: Y <= K^30% * L^70%'],
    ...['constraints += [cp.geo_mean(cp.hstack([K, L]), [3, 7]) >= Y]', 'Y <= K^0.3 * L^(1 - 0.3)'],
  ],
  'x:3 y:7 | z norm': [
    ...[
      'x^3 y^7 >= z^10',
      'cp.PowCone3D(x, y, z, 0.3)',
      '[x, y, z] in MOI.PowerCone(0.3)',
      'pcone(z, x, y, 0.3)',
    ],
    ...['PowConeND([x, y], z, [0.3, 0.7])', tex`x^{0.3} y^{0.7} \geq \left| z \right|`],
  ],
  'a:1 b:4 | c norm': [tex`(a, b, c) \in \mathcal{P}_3^{0.2, 0.8}`],
  'A1:3 B1:7 | t hypograph': ['=A1^0.3*B1^0.7', 'max Math.pow(A1, 0.3) * B1^0.7'],
  't:1 x:2 | 1 nonnegative': ['x^-2', 't >= 1/x^2', 'pow_p(x,-2)', 't ≥ x⁻²', 'inv_pos(square(x))'],
  '1:1 t:2 | x norm': ['t >= abs(x)^1.5', 'x^1.5', 'pow_abs(x, 3/2) <= t'],
  '1:1 t:2 | x nonnegative': ['t >= x^1.5', 'cp.power(x, p=1.5)', 't >= |x|^1.5, x >= 0'],
  '1:1 t:1 | x hypograph': ['t >= max(x, 0)^2', 'square_pos(x)'],
  'x:3 1:7 | t hypograph': ['t <= x^0.3', 'cp.Maximize(x**0.3)'],
  'x:3 1:7 | t nonnegative': ['0 <= t <= x^0.3'],
  'x_1:1 x_2:2 x_3:3 | t hypograph': ['geo_mean(x, [1,2,3])', '(x₁ x₂² x₃³)^(1/6)'],
  'x_1:1 x_2:1 | t hypograph': ['[t; x] in MOI.GeometricMeanCone(3)', tex`\sqrt{x_1 x_2} \ge t`],
  '(2x):1 y:1 | z norm': ['2*x*y >= z^2', '[x, y, z] in RotatedSecondOrderCone()'],
  't:1 | (x, y) norm': ['x^2 + y^2 <= t^2', 'sqrt(x^2 + y^2) <= t', 'cp.SOC(t, cp.hstack([x, y]))'],
  '(t − 1):1 (2 − y):1 | (x − a) norm': ['t >= 1 + (x - a)^2/(2 - y)'],
  'x:1 1:1 | (−t) hypograph': ['t >= -sqrt(x)'],
  '1:2 power:1 | e nonnegative': ['power >= e^3'],
  '1:1 s:1 | t norm': ['t^2'],
};

const REFUSED = [
  [/not convex.*sign turned round/, ['t >= x^0.3', 't <= x^2']],
  [/not convex.*come to/, ['x*y >= z', 't >= x^2/y^2', 'x^0.3 y^0.8 >= z']],
  [/not convex.*both x and y/, ['t^2 >= x y']],
  [/not convex.*wrong side/, ['t <= abs(x)^0.5', 't <= norm(w, 3)']],
  [/an equation.*With <=/, ['Y = K^0.3 L^0.7']],
  [/neither convex nor concave/, ['x*y', 'x^2/y^2', 'x y/z', '|x|^0.5']],
  [/exponential cone/, ['t >= exp(x)', 't >= 2^x', 't >= e^x', 'log(x) >= t']],
  [/Put its value/, [tex`Y \le K^\alpha`]],
  [/as in a model/, ['t >= x^3 + y^3']],
  [/wrong way/, ['t >= x^2 - y^2']],
  [/linear/, ['t >= 2 x', 'x + y']],
  [/For a root/, ['x^1/3 >= t', 'x^1/3']],
  [/runs over/, ['sum(abs(x).^1.5) <= t', tex`\prod_i x_i \ge 1`]],
  [/several inequalities/, ['t >= x^2, t >= y^2']],
  [/a constraint of its own/, ['t >= x^2, w >= 0']],
  [/two kinds/, ['t >= norm(w, 3)^2']],
  [/decimal comma/, ['x^0,5 >= z']],
  [/between 0 and 1/, ['MOI.PowerCone(1.5)']],
  [/closing bracket/, ['t >= sqrt(x']],
  [/incomplete/, ['t >= x^', 't >=']],
  [/nested too deeply/, [`t >= ${'('.repeat(51)}x${')'.repeat(51)}^2`]],
  [/100,000 characters/, [`t >= x^2${' + a'.repeat(25_000)}`]],
  [/too many factors/, [`${Array.from({ length: 1001 }, (_, i) => `a${i}`).join(' ')} >= 1`]],
];

for (const [cone, texts] of Object.entries(READ))
  test.each(texts)(`%s is ${cone}`, (text) => expect(coneOf(text)).toBe(cone));

for (const [cause, texts] of REFUSED)
  test.each(texts.map((text) => [text.slice(0, 30), text]))(`%s: ${cause.source}`, (_, text) => {
    expect(() => readAlpha(text)).toThrow(InputError);
    expect(() => readAlpha(text)).toThrow(cause);
  });

test.each([
  ['MOI.PowerCone(0.75)', '3,1'],
  ['MOI.GeometricMeanCone(4)', '1,1,1'],
  ['norm(w, 1.5)', '1,2'],
  ['t <= norm(w, 0.25)', '1,3'],
  ['t <= pnorm(w, -2)', '1,2'],
])('%s has the α %s, and is not one inequality', (text, alpha) => {
  expect(readAlpha(text).alpha.join()).toBe(alpha);
  expect(readAlpha(text).inequality).toBeUndefined();
});

test('the steps lead from what was typed to the cone, and can cross to a worker', () => {
  const reading = readAlpha('t >= |x|^2.5/y');
  expect(reading.explanation.steps.map(stepText)).toEqual([
    't ≥ |x|^2.5/y',
    't·y ≥ |x|^2.5',
    't·y·1^0.5 ≥ |x|^2.5',
    't^2·y^2·1 ≥ |x|^5',
  ]);
  expect(reading.explanation.assumptions.join(' ')).toMatch(/^Assumes t, y ≥ 0\. x may have either sign/);
  expect(structuredClone(reading)).toEqual(reading);
});

test.each([
  ['xy >= z^2', /one name/],
  ['t > 1/x', /boundary/],
  ['|x|^4/3', /read as \|x\|\^\(4\/3\)/],
  ['t >= |x|^pi', /approximation/],
])('%s comes with a note', (text, note) => expect(readAlpha(text).notes.join()).toMatch(note));

test.each([
  ['0.75', '0.75, 0.25'],
  ['1/3', '1/3, 2/3'],
  ['3', undefined],
])('a lone %s stays (1), and offers %s', (text, complement) => {
  expect(readAlpha(text).alpha).toEqual([1n]);
  expect(readAlpha(text).complement).toBe(complement);
});

test.each([
  ['1.5-norm', 'norm', true],
  ['power 3', 'norm', true],
  ['x y >= z^2', 'norm', true],
  ['t >= x^3', 'norm', false],
  ['t >= 1/x', 'simple', false],
  ['1, 2', 'norm', false],
])('%s gets a %s base, and a warning on a simple one: %s', (text, base, isWarned) => {
  const reading = readAlpha(text);
  expect([baseFor(reading), baseFor(reading, 'simple')]).toEqual([base, 'simple']);
  expect(baseWarning(reading, 'simple') !== undefined).toBe(isWarned);
  expect(baseWarning(reading, 'norm')).toBeUndefined();
});

describe('any text gives a cone or an InputError', () => {
  const check = (text) => {
    const reading = orRefusal(() => readAlpha(text));
    if (reading instanceof InputError) {
      expect(reading.message).not.toMatch(/undefined|\[object/);
      return;
    }
    expect(commonFactor(reading.alpha)).toBe(1n);
    if (reading.names) expect(reading.names.x).toHaveLength(reading.alpha.length);
    const linears = [reading.inequality?.x, reading.inequality?.z].flat().filter(Boolean);
    const numbers = linears.flatMap(({ terms, constant }) => [
      constant,
      ...terms.map((term) => term.coefficient),
    ]);
    expect(numbers.every(Number.isFinite)).toBe(true);
  };
  const runs = { seed: 2017, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) };

  test('a good inequality with a few characters changed', () => {
    const marks = fc.constantFrom(...'01-+*/^()[]{}|‖,;=<>xy_\\ ', '', '', ' in ', '1e99', 'pi');
    const edits = fc.array(fc.tuple(fc.nat(), marks, fc.nat(3)), { minLength: 1, maxLength: 3 });
    const edited = (text, [place, mark, length]) =>
      text.slice(0, place % text.length) + mark + text.slice((place % text.length) + length);
    const texts = fc.tuple(fc.constantFrom(...Object.values(READ).flat()), edits);
    fc.assert(
      fc.property(texts, ([text, changes]) => check(changes.reduce(edited, text))),
      runs,
    );
  });

  test('expressions built at random', () => {
    const functions =
      'sqrt abs norm power geo_mean max inv_pos quad_over_lin PowerCone GeometricMeanCone PowCone3D PowConeND SOC ones';
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { depthSize: 'small', maxDepth: 4 },
        fc.constantFrom('x', 'y', 't', 'e', 'pi', '0', '1', '2', '0.5', '-1', '1e39', '1e-99'),
        fc
          .tuple(tie('expression'), fc.constantFrom(...'^^**/+- '), tie('expression'))
          .map((parts) => `(${parts.join('')})`),
        fc
          .tuple(fc.constantFrom(...functions.split(' '), ''), fc.array(tie('expression'), { maxLength: 4 }))
          .map(([name, args]) => (name ? `${name}(${args})` : `[${args}]`)),
      ),
    }));
    const statement = fc.tuple(expression, fc.constantFrom('>=', '<=', '=', ' in ', '*'), expression);
    fc.assert(
      fc.property(statement, (parts) => check(parts.join(''))),
      runs,
    );
  });
});
