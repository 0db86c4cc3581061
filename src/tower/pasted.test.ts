import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../cone/input-error.ts';
import { coprime } from '../cone/weights.ts';
import { decompositionJson, decompositionText } from '../formats/decomposition.ts';
import { latex } from '../formats/exports/latex.ts';
import { looksLikeTower } from '../notation/tower/looks-like-tower.ts';
import { readWritten } from '../notation/tower/read-written.ts';
import { decompose } from '../strategies/decompose.ts';
import { powerChain } from '../strategies/power-chain.ts';
import { powersOfTwo } from '../strategies/powers-of-two.ts';
import { retrace } from '../strategies/retrace.ts';
import { playStrategy } from '../strategies/strategy.ts';
import { subsetSum } from '../strategies/subset-sum.ts';
import { atlas } from '../testing/atlas.ts';
import { anyAlpha, anyGame, SEEDED } from '../testing/random-play.ts';
import { openCones, score } from './leaves.ts';
import { Fault, pastedTower } from './pasted.ts';
import { faultInTower } from './verify.ts';

const paste = (text) => pastedTower(readWritten(text));

function summary(text) {
  const { alpha, base, count, names } = paste(text);
  return `${alpha} ${base} ${count}${names ? ` ${names.x}>${names.z}` : ''}`;
}

const ELEVEN = `
    u1·u2 ≥ z²    u3·u4 ≥ u1²   x4·u5 ≥ u2²   u6·u7 ≥ u3²    x1·x6 ≥ u4²   x3·u8 ≥ u5²
    x5·u2 ≥ u6²   x6·u9 ≥ u7²   u5·u9 ≥ u8²   u4·u10 ≥ u9²   x2·u1 ≥ u10²`;

test.each([
  [ELEVEN, '13,3,14,21,5,18 norm 11'],
  [ELEVEN.replace(/\s+/g, ' '), '13,3,14,21,5,18 norm 11'],
  ['x2*u >= z^2\r\nx1*z >= u^2', '1,2 simple 2'],
  ['u >= |z|; x2 v >= u**2; x1 u >= v**2', '1,2 norm 3'],
  ['z² ≤ x₂ u₁ u₁² ≤ x₁ x₃', '1,2,1 norm 2'],
  ['x1x2 ≥ u1², u1x3 ≥ z², z ≥ 0.', '1,1,2 simple 2'],
  ['Table 2\n1. a b >= w^2   (3)\n2. w c >= t^2   (4)\nwhere a, b, c >= 0', '1,1,2 norm 2 a,b,c>t'],
  ['t <= sqrt(w*c) and w <= (a*b)^(1/2)', '1,1,2 simple 2 a,b,c>t'],
  ['x2 >= z^2/u\nv >= u\nx1*x3 >= v*v', '1,2,1 norm 2'],
  ['||(2z, u - x2)|| <= u + x2\nnorm([x1 - x3, 2*u]) <= x1 + x3', '1,2,1 norm 2'],
  ['0 <= z <= sqrt(u x1)\nx2 x3 >= u^2', '2,1,1 simple 2'],
  ['t*u >= x^2\nx >= u^2', '2,1 simple 2 t,1>x'],
  ['x1 x3 >= z^2, x2 >= 0', '1,0,1 norm 1'],
  ['x1 x3 >= z^2', '1,1 norm 1 x1,x3>z'],
  ['b^3 a >= |t|^4 iff b u >= t^2, a b >= u^2', '3,1 norm 2 b,a>t'],
  [
    String.raw`Then \[ u_1 x_{2} \ge z^2, \quad x_1x_3 \geq u_1^2 \tag{3} \] for $x_1, \dots, x_3 \ge 0$.`,
    '1,2,1 norm 2',
  ],
  ['```json\n// ours\n{"cones": [["x1","x2","z"]]}\n```', '1,1 norm 1'],
  ['[["x1","x2","u"],["u","x2","z"]]', '1,3 norm 2'],
])('%s is %s', (text, expected) => expect(summary(text)).toBe(expected));

test.each([
  ['x1 x2 >= u^2\nx1 x3 >= u^2\nu x1 >= z^2', 'Line 2, “x1 x3 >= u^2”, bounds u a second time'],
  ['x1 u >= z^2\nx1 x2 >= w^2', 'Line 2, “x1 x2 >= w^2”, bounds w, but nothing leads there'],
  ['x1 u >= z^2\nv v >= u^2\nu u >= v^2', 'bound only each other'],
  ['x2 u >= |z|^2\nx1 z >= u^2', 'Line 2, “x1 z >= u^2”, has z on its larger side'],
  ['x1 x2^3 >= |z|^4\nsqrt(x2 u) >= z\nx1 x2 >= u^2', 'bounds z from above only'],
  ['α = (1, 2)\nx2 u >= z^2\nx1 x2 >= u^2', 'give α = (1, 3) for (x1, x2), but it should be (1, 2)'],
  ['a b^2 >= t^3\nb u >= t^2\na b >= u^2', 'give α = (1, 3) for (a, b), but it should be (1, 2)'],
  ['(u + x1) u >= z^2\nx1 x2 >= u^2', 'has u inside (u+x1)'],
  ['x1 >= z^2\nx2 x3 >= 1', 'bounds 1, which is neither a variable nor the base'],
])('%s has a fault', (text, message) => {
  expect(() => paste(text)).toThrow(Fault);
  expect(() => paste(text)).toThrow(message);
});

const chain = (length, left) =>
  Array.from({ length }, (_, i) => `${left(i)} u${i + 1} >= u${i}^2`).join('\n');

test.each([
  ['', 'No cone was found'],
  ['a b >= c^2\nc d >= z', 'Line 2, “c d >= z”, is not convex: the exponents on the larger side come to 2'],
  ['a b >= c d', 'one name on its smaller side'],
  ['|a| b >= c^2', 'in bars on the larger side'],
  ['2 a b >= c^2', 'has the coefficient 2'],
  ['a b >= c^2\nc d = z^2', 'Line 2, “c d = z^2”, has no ≥ or ≤'],
  ['a b >= c^2 = d', 'is no inequality'],
  ['a^pi b >= c^2', 'is no fraction'],
  ['a >= norm(z, 3)', 'is not read in a tower'],
  ['a, b >= z', 'is a list'],
  ['z^2 <= a b c d >= a^2', 'It is unclear where one inequality ends'],
  ['a b >= c^2\n(a >= z', 'Line 2'],
  ['{"cones": [["a"]]}', '“cones” must be a list of cones'],
  ['{"cones": null}', 'only counted'],
  ['{"cones": [["a","b","z"]], "weights": [["1","-3"]]}', '“weights” must be'],
  ['{"cones": [["a","b","z"]], "weights": [["1"]]}', 'Cone 1 needs one weight for each'],
  ['{"cones": [', 'not the JSON of one tower'],
  ['a >= z;'.repeat(5001), 'the limit is 5,000 inequalities'],
  [' '.repeat(1e6 + 1), 'the limit is 1 MB'],
  [chain(140, () => 'x'), 'at most 40 digits'],
  [chain(1001, (i) => `y${i}`), 'too many inputs'],
])('text %# is refused', (text, message) => {
  expect(() => paste(text)).toThrow(InputError);
  expect(() => paste(text)).toThrow(message);
});

test('what was skipped or filled in is said', () => {
  expect(readWritten('A tower\nt >= z^2').notes).toEqual([
    expect.stringContaining('the constant 1 was taken'),
    expect.stringContaining('“A tower” on line 1'),
  ]);
});

test('any jumble gives a tower or an InputError', () => {
  const words = 'a b z u1 x1 1 0 2 ^ ^2 * / >= <= , ; ( ) | ‖ sqrt norm [ ] \\\\ $ & - + \n α = iff'.split(
    ' ',
  );
  const jumble = fc.array(fc.constantFrom(...words, ' ', ' ', 'a b >= z^2\n', 'x1 u1 >= a^2\n'), {
    maxLength: 12,
  });
  const property = fc.property(jumble, (parts) => {
    try {
      const tower = paste(parts.join(''));
      expect(score(retrace(tower).tower)).toBe(tower.count);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 3000 });
});

test.each([
  [ELEVEN, true],
  ['{"alpha":["1"],"cones":[]}', true],
  ['α = (1, 1), norm base, best: 1 cone\n x1 · x2 ≥ ‖z‖²', true],
  ['t >= x^3/y^2, x >= 0, 0 <= y', false],
  ['maximize x\nx*y >= z^2\nx + y <= 3', false],
  ['{"format":"tower-tycoon-game"}', false],
])('%s looks like a tower: %s', (text, expected) => expect(looksLikeTower(text)).toBe(expected));

describe('a tower that is printed and pasted back has the same α and count, and is played again', () => {
  function check(text, tower, goal) {
    const pasted = paste(text);
    expect([pasted.alpha, pasted.base, pasted.count], text).toEqual([
      coprime(tower.alpha),
      tower.base,
      score(tower),
    ]);
    const played = retrace(pasted).tower;
    expect(score(played), text).toBe(score(tower));
    expect(faultInTower(played, goal), text).toBeUndefined();
  }

  function checkEveryForm(tower, goal) {
    const { alpha, base } = tower;
    const result = {
      game: { alpha, base, moves: [] },
      tower,
      goal,
      count: score(tower),
      bound: { cones: 0 },
    };
    check(decompositionText(alpha, base, 'best', result), tower, goal);
    check(JSON.stringify(decompositionJson({ alpha }, base, 'best', result)), tower, goal);
    check(latex.write(tower), tower, goal);
  }

  test.each([powersOfTwo, subsetSum, powerChain])('any game, finished by $name', (strategy) => {
    const property = fc.property(anyGame, ({ tower }) =>
      checkEveryForm(playStrategy(strategy, tower).tower, strategy.goal),
    );
    fc.assert(property, SEEDED);
  });

  test('the best towers, which have loops and shares', () => {
    const property = fc.property(anyAlpha, fc.constantFrom('norm', 'simple'), (alpha, base) =>
      checkEveryForm(decompose(alpha, { base, steps: 20 }, () => atlas).tower, 'second-order'),
    );
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });

  test('in the user’s names', () => {
    const { tower } = decompose([3n, 5n, 6n, 2n], { base: 'norm', steps: 20 }, () => atlas);
    const names = { x: ['unit_price', '(2x − 1)', '1', 'α_1'], z: '(u − a)' };
    checkEveryForm({ ...tower, names }, 'second-order');
  });

  test('an unfinished tower, from LaTeX', () => {
    const property = fc.property(anyGame, ({ tower }) => {
      const played = retrace(paste(latex.write(tower))).tower;
      expect([score(played), openCones(played).length]).toEqual([score(tower), openCones(tower).length]);
    });
    fc.assert(property, SEEDED);
  });
});
