import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { sizeOf } from '../../solve/problem.ts';
import { range } from '../../solve/vectors.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { randomProblem } from '../../testing/random-problem.ts';
import { cbf, EIGHTH_ROOT, solve } from '../../testing/solving.ts';
import { solutionJson, solutionText } from '../solution.ts';
import { MAX_BYTES, MAX_SIZE } from './limits.ts';
import { readCbf } from './read.ts';
import { writeCbf } from './write.ts';

const bytesOf = (text: string) => new TextEncoder().encode(text);
const edited = (from: string, to: string) => EIGHTH_ROOT.replace(cbf(from), cbf(to));
const clean = readCbf(EIGHTH_ROOT).problem;

test('reads the eighth root', () => {
  expect(clean).toEqual({
    sense: 'max',
    objective: { variables: [0], coefficients: [1], constant: 0 },
    variables: [{ kind: 'F', size: 1 }],
    constraints: [{ kind: 'POW', size: 3, alpha: [1n, 7n] }],
    rows: [
      { variables: [], coefficients: [], constant: 42 },
      { variables: [], coefficients: [], constant: 1 },
      { variables: [0], coefficients: [1], constant: 0 },
    ],
  });
});

test.each<[string, string | Uint8Array]>([
  ['a byte-order mark', bytesOf(`\ufeff${EIGHTH_ROOT}`)],
  ['a byte-order mark in pasted text', `\ufeff${EIGHTH_ROOT}`],
  ['UTF-16', Buffer.from(`\ufeff${EIGHTH_ROOT}`, 'utf16le')],
  ['UTF-16, big-endian and unmarked', Buffer.from(EIGHTH_ROOT, 'utf16le').swap16()],
  ['CRLF', EIGHTH_ROOT.replaceAll('\n', '\r\n')],
  ['CR alone', EIGHTH_ROOT.replaceAll('\n', '\r')],
  ['a long run of CR', '\r'.repeat(500_000) + EIGHTH_ROOT],
  ['tabs and stray spaces', EIGHTH_ROOT.replaceAll(' ', '\t').replaceAll('\n', '  \n ')],
  ['blank and comment lines', EIGHTH_ROOT.replaceAll('\n', ' # é\n\n# note\n')],
  ['no last line break', EIGHTH_ROOT.trim()],
  ['lower case', EIGHTH_ROOT.toLowerCase()],
  ['version 2', edited('VER; 3', 'VER; 2')],
  ['its weights last', edited('POWCONES; 1 2; 2; 1; 7', '') + cbf('POWCONES; 1 2; 2; 0.125; 8.75e-1')],
  ['a CHANGE', EIGHTH_ROOT + cbf('CHANGE; BCOORD; 1; 0 5')],
  ['gzip', gzipSync(EIGHTH_ROOT)],
  [
    'gzip in two members',
    Buffer.concat([EIGHTH_ROOT.slice(0, 50), EIGHTH_ROOT.slice(50)].map((part) => gzipSync(part))),
  ],
])('a file with %s reads as the clean one does', (_, source) => {
  expect(readCbf(source).problem).toEqual(clean);
});

test.each([
  ['0 42', '0 4,2', /^Line 24: .*“4,2”.*decimal point/],
  ['0 42', '0 1e999', /^Line 24: .*too large/],
  ['0 42', '0 NaN', /^Line 24: Expected a number/],
  ['0 42', '1 42', /^Line 25: .*given on line 24/],
  ['2 0 1', '3 0 1', /^Line 21: There is no row 3/],
  ['2 0 1', '2 1 1', /^Line 21: There is no variable 1/],
  ['2 0 1', '2 -1 1', /^Line 21: Expected a whole number/],
  ['2 0 1', '2 0', /^Line 21: Expected a row, a variable and a value/],
  ['BCOORD; 2', 'BCOORD; 99999999999', /^Line 25: The file ends/],
  ['BCOORD; 2', 'BCOORD; 1', /^Line 25: .*Does BCOORD have more lines/],
  ['3 1', '4 1', /^Line 14: 4 rows are declared, but the cones hold 3/],
  ['@0:POW 3', '@1:POW 3', /^Line 15: .*POWCONES does not have/],
  ['@0:POW 3', '@0:POW* 3', /^Line 15: .*POW\*CONES does not have/],
  ['3 1; @0:POW 3', '3 2; @0:POW 1; F 2', /^Line 15: .*size of at least 2/],
  ['1; 7', '1; -7', /^Line 7: A weight cannot be negative/],
  ['1; 7', '0; 0', /^Line 5: Every entry is zero/],
  ['MAX', 'MOST', /^Line 9: Expected MIN or MAX/],
  ['OBJSENSE; MAX', '', /no OBJSENSE block/],
  ['OBJSENSE; MAX', 'OBJSENSE; MAX; OBJSENSE; MIN', /^Line 10: OBJSENSE appears a second time/],
  ['VER; 3', 'VER; 9', /^Line 2: Version 9 is not supported/],
  ['@0:POW 3', 'EXP 3', /^Line 15: Exponential cones \(EXP\) cannot be solved here.*tower-tycoon lower/],
  ['@0:POW 3', 'SVECPSD 3', /^Line 15: The cone “SVECPSD” is not supported/],
  ['MAX', 'MAX; INT; 1; 0', /^Line 10: Integer variables \(INT\) cannot be solved here.*tower-tycoon lower/],
  ['MAX', 'MAX; PSDVAR; 1; 2', /^Line 10: PSDVAR \(semidefinite matrices\) is not supported/],
])('“%s” as “%s” is refused with its cause', (from, to, message) => {
  expect(() => readCbf(edited(from, to))).toThrow(message);
});

test('weights that must be approximated say so, with the error', () => {
  const { problem, notes } = readCbf(edited('1; 7', `1; ${Math.PI}`), 1e-3);
  const [block] = problem.constraints;
  expect(block).toMatchObject({
    approximation: { given: ['1', String(Math.PI)], error: expect.closeTo(0, 2) },
  });
  expect(notes).toEqual([expect.stringMatching(/^Line 5: .*approximation.*off by at most/)]);
});

test('what is written reads back as the same problem', () => {
  for (const seed of range(0, 30)) {
    const { problem } = randomProblem(seed, 'optimal', 4);
    const { sense, objective, rows } = readCbf(writeCbf(problem)).problem;
    expect({ sense, objective, rows }).toEqual({
      sense: problem.sense,
      objective: problem.objective,
      rows: problem.rows,
    });
  }
});

describe('limits', () => {
  const padded = (length: number) => bytesOf(EIGHTH_ROOT.padEnd(length, '#'));

  test('on bytes, plain or unzipped', () => {
    for (const pack of [(bytes: Uint8Array) => bytes, (bytes: Uint8Array) => gzipSync(bytes)]) {
      expect(readCbf(pack(padded(MAX_BYTES))).problem).toEqual(clean);
      expect(() => readCbf(pack(padded(MAX_BYTES + 1)))).toThrow(/more than 20 MB/);
    }
  });

  test('a zip bomb of 10 GB is refused', () => {
    const member = gzipSync(new Uint8Array(1e7));
    expect(() => readCbf(Buffer.concat(range(0, 1000).map(() => member)))).toThrow(/more than 20 MB/);
  });

  test.each([
    ['variables', 'variables', (size: number) => `VAR; ${size} 1; F ${size}`],
    ['rows', 'constraints', (size: number) => `VAR; 1 1; F 1; CON; ${size} 1; F ${size}`],
  ] as const)('on %s', (what, section, blocks) => {
    const read = (size: number) => readCbf(cbf(`VER; 1; OBJSENSE; MIN; ${blocks(size)}`)).problem;
    expect(sizeOf(read(MAX_SIZE)[section])).toBe(MAX_SIZE);
    expect(() => read(MAX_SIZE + 1)).toThrow(`200,001 ${what} are declared, and the limit is 200,000`);
  });
});

test('a damaged gzip file is refused, never misread', () => {
  const stored = gzipSync(EIGHTH_ROOT, { level: 0 });
  const otherDigit = Buffer.from(stored).fill('3', stored.indexOf('42'), stored.indexOf('42') + 1);
  const endlessName = Buffer.concat([Buffer.from([0x1f, 0x8b, 8, 8]), Buffer.alloc(5e6, 'a')]);
  for (const bytes of [
    otherDigit,
    endlessName,
    ...range(2, stored.length - 2).map((end) => stored.subarray(0, end)),
  ])
    expect(() => readCbf(bytes)).toThrow('The gzip file is damaged or cut short.');
});

describe('fuzzing gives a result or a plain message', () => {
  const sample = fc.nat(20).map((seed) => writeCbf(randomProblem(seed, 'optimal').problem));

  /** Returns whether the source was a problem. */
  function expectResultOrMessage(source: string | Uint8Array): boolean {
    const file = orRefusal(() => readCbf(source));
    if (file instanceof InputError) {
      expect(file.message).toMatch(/^[^\n]{10,300}$/);
      expect(file.message).not.toMatch(/undefined|\[object/);
      return false;
    }
    const report = solve(file.problem, { solvers: ['clarabel'] });
    expect(JSON.parse(solutionJson(report)).status).toBe(report.status);
    expect(solutionText(report)).not.toMatch(/undefined|NaN/);
    return true;
  }

  test('on changed words', () => {
    const word = fc.constantFrom(
      ...'0 1 2 3 -1 0.5 1e308 -1e308 1e-320 1e-30 1e30 200001 99999999999999999999 nan # F L= Q QR'.split(
        ' ',
      ),
      ...['@0:POW', '@0:POW*', 'VAR', 'CON', 'ACOORD', 'CHANGE', 'constructor', '', '\n', '\0'],
    );
    let problems = 0;
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), word), { minLength: 1, maxLength: 2 });
    const property = fc.property(sample, edits, (text, changes) => {
      const pieces = text.split(/(\s+)/);
      for (const [at, replacement] of changes) pieces[2 * (at % (pieces.length >> 1))] = replacement;
      problems += Number(expectResultOrMessage(pieces.join('')));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1500 });
    expect(problems).toBeGreaterThan(50);
  });

  test('on changed bytes, plain or gzipped', () => {
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(sample, fc.boolean(), edits, (text, zipped, changes) => {
      const bytes = zipped ? gzipSync(text) : bytesOf(text);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      expectResultOrMessage(bytes);
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });
});
