import fc from 'fast-check';
import { gunzipSync, gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BASES } from '../../cone/weights.ts';
import { atlas, atlasFile } from '../../testing/atlas.ts';
import { SEEDED } from '../../testing/random-play.ts';
import { decompose } from '../../strategies/decompose.ts';
import { countingBound } from '../lower-bound.ts';
import { conesOf } from '../graph.ts';
import { readAtlasFile, shelve } from './file.ts';
import { generateLevels } from './generate.ts';

test('the generator gives the independent counts, and the shipped file, up to 7 cones', () => {
  const levels = [...generateLevels(7)];
  expect(levels.map((level) => level.settled.any)).toEqual([1, 3, 18, 116, 947, 9477, 116232]);
  expect(levels.map((level) => level.patterns.any.length)).toEqual([1, 2, 9, 42, 249, 1752, 16024]);
  expect(levels.map((level) => level.settled.rootless)).toEqual([1, 2, 11, 71, 564, 5538, 66018]);
  const hex = ({ any, rootless }) => [...any, ...rootless].map((shelf) => Buffer.from(shelf).toString('hex'));
  expect(readAtlasFile(atlasFile).slice(0, 7).map(hex)).toEqual(levels.map(shelve).map(hex));
});

test('the last level is whole, and the file is within 3 MB', () => {
  expect(readAtlasFile(atlasFile)[7].any.reduce((bytes, shelf) => bytes + shelf.length, 0) / 8).toBe(184_712);
  expect(atlasFile.length).toBeLessThan(3e6);
});

test('a file that is cut short is refused', () => {
  expect(() => readAtlasFile(gzipSync(gunzipSync(atlasFile).subarray(0, -8)))).toThrow(/damaged/);
});

test.each([
  [[3, 5, 6], 4, 4],
  [[1, 2, 3, 4], 5, 5],
  [[1, 1, 1], 3, 4],
  [[49, 10], 6, 7],
  [[1, 8, 1, 16, 32, 2, 1, 1], 8, 9],
])('%j needs %i cones on a simple base and %i on a norm base', (alpha, simple, norm) => {
  for (const [base, count] of [
    ['simple', simple],
    ['norm', norm],
  ]) {
    expect(decompose(alpha.map(BigInt), { base, steps: 5 }, () => atlas)).toMatchObject({
      count,
      bound: { cones: count },
    });
  }
});

test('each graph unfolds into a tower of its size, which the quick table and the counting bound agree with', () => {
  Array.from(atlas.prepare(8, true));
  const anyWeights = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(anyWeights, fc.constantFrom(...BASES), (others, base) => {
    const weights = [1, ...others];
    const alpha = weights.map(BigInt);
    const norm = base === 'norm';
    const graph = atlas.minimum(alpha, norm);
    const quick = atlas.cost(
      weights,
      weights.length,
      weights.reduce((a, b) => a + b),
      norm,
      8,
    );
    expect(quick).toBe(graph ? conesOf(graph, norm) : 0);
    if (!graph) return;
    expect(decompose(alpha, { base, steps: 5 }, () => atlas).count).toBe(quick);
    expect(countingBound(alpha, base).cones).toBeLessThanOrEqual(quick);
  });
  fc.assert(property, { ...SEEDED, numRuns: 500 });
});
