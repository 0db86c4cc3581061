import { range } from 'd3';
import { gcd, sum, type Weights } from '../../cone/weights.ts';
import type { Engine } from '../engine/lanes.ts';

const MOST_LISTED = 1000;

export interface Member {
  readonly alpha: Weights;
  readonly x: number;
}

/** A set of α to chart. */
export interface Family {
  readonly name: string;
  readonly title: string;
  readonly axis: string;
  /** What the user can type to change it. */
  readonly input?: { readonly kind: 'line' | 'list'; readonly initial: string };
  members(engine: Engine, text: string): Promise<{ members: Member[]; notes: string[] }>;
}

const fixed =
  (alphas: Weights[], x: (alpha: Weights) => number): Family['members'] =>
  async () => ({
    members: alphas.map((alpha) => ({ alpha, x: x(alpha) })),
    notes: [],
  });

const doubling = (k: number): Weights => range(k).map((i) => (i < 2 ? BigInt(i + 1) : 3n << BigInt(i - 2)));

const pairs = (total: number): Weights[] =>
  range(1, Math.floor(total / 2) + 1)
    .map((p) => [BigInt(p), BigInt(total - p)])
    .filter(([p, q]) => gcd(p, q) === 1n);

export const FAMILIES: readonly Family[] = [
  {
    name: 'doubling',
    title: '(1, 2, 3, 6, …)',
    axis: 'k, the number of weights',
    members: fixed(range(2, 13).map(doubling), (alpha) => alpha.length),
  },
  {
    name: 'pairs',
    title: '(p, q)',
    axis: 'p + q',
    members: fixed(range(2, 41).flatMap(pairs), (alpha) => Number(sum(alpha))),
  },
  {
    name: 'equal',
    title: 'Equal weights',
    axis: 'k, the number of weights',
    members: fixed(
      range(2, 25).map((k) => new Array<bigint>(k).fill(1n)),
      (alpha) => alpha.length,
    ),
  },
  {
    name: 'ladder',
    title: 'An irrational',
    axis: 'correct decimals in each αᵢ/S',
    input: { kind: 'line', initial: '1, π' },
    async members(engine, text) {
      const rungs = (await engine.ladder(text)).filter(({ error }) => error > 0);
      const notes = rungs.length > 0 ? [] : ['This α is exact, so it has no ladder. Try 1, √2.'];
      return { members: rungs.map(({ alpha, error }) => ({ alpha, x: -Math.log10(error) })), notes };
    },
  },
  {
    name: 'list',
    title: 'Your list',
    axis: 'place in the list',
    input: { kind: 'list', initial: '1, 2, 3\n3, 5, 6\n1, 2, 3, 4\n0.25, 0.34, 0.41\n13, 3, 14, 21, 5, 18' },
    async members(engine, text) {
      const { alphas, notes } = await engine.readList(text, MOST_LISTED);
      return { members: alphas.map((alpha, i) => ({ alpha, x: i + 1 })), notes };
    },
  },
];
