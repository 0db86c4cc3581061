// For the direct check, which must not lean on the towers: P(α) as a chain of three-dimensional power cones,
// each of which bounds the mean of one more xᵢ.
import { shares } from '../../cone/weights.ts';
import type { Multiple } from '../affine.ts';
import { powerCones, type Placed, type PowerBlock, type Problem } from '../problem.ts';
import { range } from '../vectors.ts';
import { Extension, type Reformulation } from './extension.ts';

function addChain(extension: Extension, { block, start }: Placed<PowerBlock>): void {
  const { alpha } = block;
  const beta = shares(alpha);
  const entry = (i: number): Multiple[] => [
    [start + i, block.kind === 'POW*' && beta[i] > 0 ? 1 / beta[i] : 1],
  ];
  const z = range(alpha.length, block.size - alpha.length).map(entry);
  const bounds = range(0, alpha.length)
    .filter((i) => alpha[i] === 0n)
    .map(entry);
  if (block.simple) bounds.push(z[0]);
  extension.addBlock({ kind: 'L+', size: bounds.length }, bounds);

  const [first, ...rest] = range(0, alpha.length).filter((i) => alpha[i] > 0n);
  let mean = entry(first);
  let weight = alpha[first];
  for (const i of rest) {
    const next: Multiple[] = i === rest.at(-1) && z.length === 1 ? z[0] : [[extension.addVariable(), 1]];
    extension.addBlock({ kind: 'POW', size: 3, alpha: [weight, alpha[i]] }, [mean, entry(i), next]);
    mean = next;
    weight = weight + alpha[i];
  }
  if (mean !== z[0]) extension.addBlock({ kind: 'Q', size: 1 + z.length }, [mean, ...z]);
}

export function asPowerChains(problem: Problem): Reformulation {
  const extension = new Extension(problem, powerCones(problem));
  for (const cone of powerCones(problem)) addChain(extension, cone);
  return extension.build();
}
