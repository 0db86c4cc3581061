import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { readAlpha, readWeights } from './read-alpha.ts';
import { commonFactor, coprime, shares } from '../cone/weights.ts';

const tex = String.raw;
const SEED = { seed: 2017 };
const listOf = (length: number, entry: (i: number) => string) =>
  Array.from({ length }, (_, i) => entry(i + 1)).join(', ');

const EXACT: Record<string, string[]> = {
  '1,2,3': [
    ...[
      '2 4 6',
      '1:2:3',
      '1\t2\t3',
      '1;2;3;',
      '1\r\n2\r\n3',
      '1|2|3',
      '1, 2, and 3',
      '1,\n2,\n3',
      '1 , 2 ,3,',
    ],
    ...[
      '（１，２，３）',
      '1、2、3',
      '1\u00a02\u00a03',
      '\ufeff1,2,3',
      '⟨1, 2, 3⟩',
      '"1","2","3"',
      '1, 2, 3 # first',
    ],
    ...[
      'α = (1, 2, 3).',
      'P(1,2,3)',
      'alpha <- c(1L, 2L, 3L)',
      "w = [1 2 3]';",
      '[[1], [2], [3]]',
      '[1n, 2n, 3n]',
    ],
    ...[
      'array([1., 2., 3.], dtype=float32)',
      '[1. 2.\n 3. ]',
      '[1] 1 2\n[3] 3',
      'ans =\n\n 1.0e+03 *\n\n 1 2 3',
    ],
    ...['3-element Vector{Int64}:\n 1\n 2\n 3', '1×3 Matrix{Int64}:\n 1  2  3', 'Float32[1f0, 2f0, 3f0]'],
    ...[tex`\begin{pmatrix} 1 \\ 2 \\ 3 \end{pmatrix}`, tex`$\alpha = \left\{1,\,2,\,3\right\}^\top$`],
    ...['pi, 2pi, 3*π', '{Pi/4, Pi/2, 3 Pi/4}', '√2, sqrt(8), 3 * 2^(1/2)', 'ln(2), ln(4), log(8)'],
  ],
  '1,3': [
    ...[
      '1 / 4 3 / 4',
      '[1//4, 3//4]',
      '¼, ¾',
      '½ 1½',
      '¹⁄₄, .75',
      '25 %, 75 %',
      '1e3, 3_000',
      '10⁻², 3×10^-2',
    ],
    ...[tex`\tfrac14, \frac{3}{4}`, tex`25\%, 0{,}75`, '[Fraction(1, 4), Decimal("0.75")]', "['1/4', '3/4']"],
    ...['{Rational[1, 4], 7.5*^-1}', '[np.float64(0.25), np.float64(0.75)]', '0.25, 1 - 0.25', '1, sqrt(9)'],
    ...[
      '0,25; 0,75',
      '0,25\n0,75',
      '"0,5","1,5"',
      '0,125\t0,375',
      '12,5%; 37,5%',
      tex`\sqrt[3]{2}, \sqrt[3]{54}`,
    ],
    ...['0.1, 0.30000000000000004', '0.333333333333, 1', '1.000000000000000056e-01 2.999999999999999889e-01'],
  ],
  '3,2': ['|x|^2.5', 'power 2.5', 's ≥ |x|^(5/2)', '2.5-norm', 'norm 5/2', '||x||_2.5', 'p = 2.5'],
  '2,1': ['‖x‖₃', '|x|³', 'l3 norm', '0.666666666666, 0.333333333333'],
  '0,1': ['1-norm', 'x^1', '-0, pi'],
  '1,1,1': ['geomean 3', 'geo_mean(3)', listOf(3, () => '0.5773502691896258')],
  '1,1,1,1': [
    '[0.25]*4',
    '4 * [1]',
    'w = np.array([0.25] * 4)',
    'np.ones(4)/4',
    'fill(1//4, 4)',
    'ones(1, 4)',
  ],
  '1,1,1,2': ['[1]*3 + [2]', '(1, 1, 1, 2)/5', 'np.array([1, 1, 1, 2]) / 5'],
  '9,1': ['x^10', 'x¹⁰', 't >= ||x||_10'],
  '1,1': ['t >= x^2/2', 'x^2 + 1', '‖x‖₂²', '0.5-norm', 'power 0.5', '‖x‖₂'],
  '1,2': ['power -2', 't >= abs(x)^1.5', '|x|^3/2'],
  '1,0,2': ['2, 0, 4', 'e, 0, 2e'],
  '49,10': ['0.8305084745762712, 0.1694915254237288'],
  '333,667': ['0.333, 0.667'],
  '33333333333,100000000000': ['0.33333333333, 1'],
  '9007199254740993,2': ['9007199254740993, 2'],
  '2000000000001,2': ['1000000000000.5, 1'],
  [`${'9'.repeat(40)},1`]: [`${'9'.repeat(40)}, 1`],
};

const REFUSED: [RegExp, string[]][] = [
  [
    /ambiguous/,
    ['1,5 2,5', '1,5, 2,5', '1,000, 2,000', '1,500, 2', '1,05', '1 000 2', '1/2pi, 1', '1/2/3, 1'],
  ],
  [/decimals or thousands/, ['1,500; 2', '1.000; 2,5', '1,000\t2,000']],
  [/one number or two/, ['1\u202f500 2', tex`1\,500, 2`]],
  [/two numbers/, ['1 1/2, 2', '1, 2 3', '0.(3), 1', '1.2.3', tex`1\frac{1}{2}, 1`]],
  [/more than one number/, ['1,2\n3,4', '[1,2;3,4]', '1 2; 3 4', '1, 2; 3']],
  [/holds a list/, ['[[1,2],[3,4]]']],
  [/Python repeats|joined or added|inside a list/, ['[1, 2]*2', '[1] + [2]', '[1]*3, 2']],
  [/range/, ['c(1:3)', '[1:5]']],
  [/a sum/, ['3-2-1', '1 + 2']],
  [/Entry 2.*negative/, ['1, -2', '1 −2', '1, 1 - pi', '1, sqrt(-1)']],
  [/Entry 2 is empty/, ['1,,2', '1\t\t2']],
  [/α is empty/, ['', ' ', '[]']],
  [/Every entry is zero/, ['0, 0', 'pi - pi', 'sqrt(2)*sqrt(2) - 2']],
  [/divides by zero/, ['1/0, 1']],
  [/not a number/, ['one, two', '0x10, 1', '1l, 2', 'constructor, 1']],
  [/not a finite/, ['NaN, 1', '1, ∞', 'inf-norm']],
  [/leaves something out/, ['1, 2, ..., 9', '0.333…, 1']],
  [/brackets/, ['(1, 2', '1, 2]']],
  [/convex/, ['t >= power 0.5', 't >= ||x||_0.5', '|x|^-2']],
  [/40/, ['1e999999999, 1', '9^9^9, 1', '1e40, 1', `1${'0'.repeat(40)}, 10`, listOf(1000, (i) => `1/${i}`)]],
  [/1,000/, [listOf(1001, String), 'geomean 1001', '1 '.repeat(1e6)]],
  [/too many roots/, [listOf(1000, (i) => `pi^e^0.${i}`)]],
];

describe('exact input', () => {
  for (const [alpha, texts] of Object.entries(EXACT)) {
    test.each(texts)(`%j is ${alpha}`, (text) => {
      const reading = readAlpha(text);
      expect([reading.alpha.join(), reading.approximate, reading.error]).toEqual([alpha, false, 0]);
    });
  }

  test('the reading shows each entry and the scale, and can cross to a worker', () => {
    const reading = readAlpha('(½, 0.25, 75%)');
    expect(reading.entries).toEqual([
      { typed: '½', read: '1/2' },
      { typed: '0.25', read: '1/4' },
      { typed: '75%', read: '3/4' },
    ]);
    expect([reading.scale, readAlpha('2 4').scale, readAlpha('pi, 2pi').scale]).toEqual([
      '4',
      '1/2',
      '0.318309886184…',
    ]);
    expect(structuredClone(reading)).toEqual(reading);
  });

  test.each([
    ['0.8305084745762712, 1', /printed float.*49\/59/],
    ['0,25; 0,75', /decimal marks/],
    ['1,5, 2', /two entries/],
    ['3-norm', /p = 3/],
    ['30/70', /single entry/],
  ])('%j comes with a note', (text, note) => expect(readAlpha(text).notes.join()).toMatch(note));

  test('fractions printed as floats come back exactly', () => {
    const weights = fc.array(fc.bigInt(1n, 5000n), { minLength: 2, maxLength: 12 });
    const check = (alpha: bigint[]) => {
      expect(readWeights(shares(alpha).map(String)).alpha).toEqual(coprime(alpha));
    };
    fc.assert(fc.property(weights, check), SEED);
  });
});

test.each([
  ['0.333, 0.667', '1/3, 2/3'],
  ['33%, 33%, 34%', '1/3, 1/3, 1/3'],
  ['[0.16666667 0.33333333 0.5]', '1/6, 1/3, 1/2'],
  ['0.35, 0.65', undefined],
  ['0.51, 0.49', undefined],
  ['333, 667', undefined],
])('for %j the suggestion is %j', (text, suggested) => {
  const { suggestion } = readAlpha(text);
  expect(suggestion?.text).toBe(suggested);
  if (suggestion) expect(suggestion.alpha).toEqual(readAlpha(suggestion.text).alpha);
});

describe('approximate input', () => {
  const roots = Array.from({ length: 1000 }, (_, i) => Math.sqrt(i + 1));
  test.each<[string, string, number[]]>([
    ['π', '1, 0, pi', [1, 0, Math.PI]],
    ['powers', '2^(1/3), e^2, (1+√5)/2', [Math.cbrt(2), Math.exp(2), (1 + Math.sqrt(5)) / 2]],
    ['an exponent', 'power pi', [Math.PI - 1, 1]],
    ['floats', roots.slice(0, 9).join(), roots.slice(0, 9)],
    ['tiny entries', '1e-30, 1e-20, pi', [1e-30, 1e-20, Math.PI]],
    ['1,000 roots', listOf(1000, (i) => `sqrt(${i})`), roots],
  ])('%s: within the tolerance, labelled, and with no entry lost', (_, text, values) => {
    const total = values.reduce((a, b) => a + b);
    for (const tolerance of [0.1, 1e-4, 1e-9, 1e-30]) {
      const { alpha, approximate, error, notes } = readAlpha(text, { tolerance });
      const misses = shares(alpha).map((share, i) => Math.abs(share - values[i] / total));
      expect(error).toBeCloseTo(Math.max(...misses), 14);
      expect(error).toBeLessThanOrEqual(tolerance);
      expect(alpha.map((weight) => weight > 0n)).toEqual(values.map((value) => value > 0));
      expect([approximate, notes.at(-1)]).toEqual([true, expect.stringContaining('approximation')]);
    }
  });

  test.each([0, -1, 1, NaN])('a tolerance of %d is refused', (tolerance) => {
    expect(() => readAlpha('1, pi', { tolerance })).toThrow(InputError);
  });
});

describe('bad input', () => {
  for (const [message, texts] of REFUSED) {
    test.each(texts.map((text) => [text.slice(0, 30), text]))(`%j: ${message.source}`, (_, text) => {
      expect(() => readAlpha(text)).toThrow(InputError);
      expect(() => readAlpha(text)).toThrow(message);
    });
  }

  test('any text gives valid weights or an InputError', () => {
    const marks = [
      ...'0129.,,;: \t\n()[]{}"/*^-+%e√π½²\\|',
      ', ',
      'sqrt',
      'ln',
      'exp',
      '\\frac',
      'norm',
      'power ',
    ];
    const piece = fc.oneof(fc.constantFrom(...marks), fc.nat().map(String), fc.double().map(String));
    const noise = fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join(''));
    const number = fc.constantFrom(
      '0',
      '1',
      '2',
      '1e39',
      '1e-99',
      '0.1234567890123',
      'pi',
      'e',
      '√2',
      '(0-1)',
    );
    const formula = fc
      .array(fc.tuple(number, fc.constantFrom(...'^^*/+-,,')))
      .map((parts) => `${parts.flat().join('')}3`);
    const check = (text: string) => {
      const reading = orRefusal(() => readAlpha(text));
      if (reading instanceof InputError) return;
      expect(commonFactor(reading.alpha)).toBe(1n);
      expect(reading.alpha.every((weight) => weight >= 0n && weight < 10n ** 40n)).toBe(true);
      expect(reading.error).toBeLessThanOrEqual(1e-9);
      expect(JSON.stringify([reading.scale, reading.entries.map(({ read }) => read)])).not.toMatch(/NaN|Inf/);
    };
    fc.assert(fc.property(fc.oneof(noise, formula, fc.string({ unit: 'binary' })), check), {
      ...SEED,
      numRuns: 3000,
    });
  });

  test('long runs of anything are dealt with at once', () => {
    for (const run of ['(', '1', '1 ', ',;', ').', 'a: ', '\n', '1+', '\\', '¹']) {
      const start = performance.now();
      orRefusal(() => readAlpha(`${run.repeat(1e5 / run.length)}x`));
      expect(performance.now() - start, run).toBeLessThan(1000);
    }
  });
});
