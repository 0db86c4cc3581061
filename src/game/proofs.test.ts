import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { improvedBy, readProofs, withProof, writeProofs } from './proofs.ts';

const kept = readProofs(readFileSync(new URL('fixtures/proofs-v1.json', import.meta.url), 'utf8'));
const [proof] = kept;
const cone = { alpha: [2n, 7n, 59n, 12n, 20n], base: 'simple' } as const;
const standing = { moves: '', count: 12, bound: { cones: 9, reason: '' } };

test('a record of version 1 lowers the count and raises the bound, and is written back as it was', () => {
  expect(improvedBy(kept, cone, standing)).toMatchObject({ count: 10, bound: { cones: 10 } });
  expect(readProofs(writeProofs(withProof(kept, cone, standing)))).toEqual(kept);
});

test.each([
  ['is for another base', { base: 'norm' }],
  ['has an unfinished tower', { moves: '' }],
  ['has an illegal move', { moves: 's9_0x1.1x1' }],
  ['rules out its own tower', { ruledOut: [...proof.ruledOut, { cones: 10, graphs: 1 }] }],
])('a record that %s is ignored', (_, change) => {
  expect(improvedBy([{ ...proof, ...change }], cone, standing)).toEqual(standing);
});

test('a size that is ruled out raises only the bound that it follows', () => {
  const weaker = { ...standing, bound: { cones: 7, reason: '' } };
  expect(improvedBy(kept, cone, weaker).bound.cones).toBe(7);
});
