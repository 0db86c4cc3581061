import { expect, test } from 'vitest';
import { InputError } from '../cone/input-error.ts';
import { readAlphaList } from './alpha-list.ts';

test.each([
  '1,2,3\n4,5',
  '\ufeff1,2,3\r\n\r\n4,5\r\n',
  '1 2 3\r4 5\r',
  '# mine\n1,2,3 # first\n// more\n% more\n4,5 // second\n',
  'Weights for 2024\na1,a2,a3\n1,2,3\n4,5,\n,,\n',
  'Power cones;;\nExported: 2024-01-05;;\nVersion: 2;;\n;;\n0,5;1;1,5\n4;5;\n',
  '```csv\n1,2,3\n4,5\n```',
  '#,a,b,c\n1,1,2,3\n2,4,5',
  'sep=;\n1;2;3;;\n4;5;;;',
  '"alpha"\n"1,2,3",,\n"4,5",,',
  '"1","2","3",""\n"4","5","",""',
  'Title,,,\n,1,2,3\n,4,5,',
  '\t1\t2\t3\n\t4\t5\t',
  'x1,x2,x3\n1,2,3\nx1,x2,x3\n4,5',
  ',a,b,c\n0,1,2,3\n1,4,5,',
  'name;a;b;c\nfirst;1;2;3\nsecond;4;5',
  'alpha\tcones\n1,2,3\t3\n4,5\t4',
  'alpha,beta,gamma\n1,2,3\n4,5',
  'alpha;beta;gamma\n0,5;1;1,5\n4;5',
  '| a | b | c |\n|---|---|---|\n| 1 | 2 | 3 |\n| 4 | 5 |  |',
  'Cones for the power x^p\na b^2 c^3 >= z^6\n"x^4 y^5 >= z^9",,',
  'name,inequality\n"the ""first"" one","geo_mean([a, b, c], [1, 2, 3]) >= t"\nsecond,t >= |x|^1.8',
  'name,alpha\n"smile :)","1,2,3"\nsecond, "4,5"',
  'first: [1, 2, 3],\n|x|^1.8',
])('%j holds (1,2,3) and (4,5)', (text) => {
  expect(readAlphaList(text).map(({ reading }) => reading.alpha.join())).toEqual(['1,2,3', '4,5']);
});

test('lines keep their numbers, headings are reported, and the tolerance is passed on', () => {
  const skipped: unknown[] = [];
  const onSkip = (line: number, text: string) => skipped.push([line, text]);
  const list = readAlphaList('# note\nTable 1\n\n1, pi\n', { onSkip, tolerance: 1e-4 });
  expect(list.map(({ line, reading }) => [line, reading.alpha])).toEqual([[4, [7n, 22n]]]);
  expect(skipped).toEqual([[2, 'Table 1']]);
});

test.each<readonly [string, RegExp]>([
  ...[
    '1,2,x',
    'l,2,3',
    'O.5, 0.5',
    '1 x',
    'NaN, 1',
    '#DIV/0!,2,3',
    '1\t#N/A\t3',
    '1,-2',
    ',1,2',
    'power 0',
    'cost >= load^0.5',
    'x^2/y^2',
    'geo_mean(x)',
    'alpha = 1, x',
    '1;x;y',
  ].map((row) => [`${row}\n4,5`, /^Line 1: /] as const),
  ['1,2\n\nTotal\n', /^Line 3: .*start it with #/],
  ['Title\n# nothing\n', /no α/],
  ['1\n2\n3\n', /single number/],
])('%j is refused', (text, message) => {
  expect(() => readAlphaList(text)).toThrow(InputError);
  expect(() => readAlphaList(text)).toThrow(message);
});
