// Our cone counts beside those that were recorded from CVXPY and MiniSOC. docs/minimality.md has their methods.
import { range, sum, tsvParse } from 'd3';
import type { Weights } from '../cone/weights.ts';
import { atlas } from '../library/assets.ts';
import { decompose } from '../strategies/decompose.ts';
import type { Figure, Parts } from './figure.ts';
import large from './recorded/large.tsv?raw';
import minimum from './recorded/minimum.tsv?raw';

/** A budget in steps gives the same towers on every machine. */
const STEPS = 1000;

const count = (alpha: Weights): number => decompose(alpha, { base: 'simple', steps: STEPS }, atlas).count;

const cones = (name: string, value: number, limit?: number): Figure => ({
  name,
  value,
  unit: 'cones',
  limit,
});

/** Our total may be no more than that of the column `target`. */
function besideThePeers(kind: string, table: string, target: string): Figure[] {
  const rows = tsvParse(table);
  const recorded = (column: string) => sum(rows, (row) => Number(row[column]));
  const ours = sum(rows, (row) => count(row.alpha.split(',').map(BigInt)));
  const name = `${rows.length} ${kind} α`;
  return [
    cones(`${name}: CVXPY, as recorded`, recorded('cvxpy')),
    cones(`${name}: MiniSOC, as recorded`, recorded('minisoc')),
    cones(`${name}: Tower Tycoon`, ours, recorded(target)),
  ];
}

export function partitionsInThree(total: number): Weights[] {
  return range(1, total).flatMap((a) =>
    range(a, total)
      .filter((b) => total - a - b >= b)
      .map((b) => [a, b, total - a - b].map(BigInt)),
  );
}

function partitions(): Figure[] {
  const alphas = partitionsInThree(83);
  const name = `The ${alphas.length} partitions of 83 into three parts`;
  return [
    cones(`${name}: CVXPY, as recorded with the weights descending`, 5654),
    cones(`${name}: CVXPY, as recorded with the weights ascending`, 5592),
    cones(`${name}: MiniSOC, as recorded`, 4567),
    cones(`${name}: Tower Tycoon`, sum(alphas, count), 4214),
  ];
}

export const COUNT_PARTS: Parts = {
  small: () => besideThePeers('small', minimum, 'simple'),
  partitions,
  large: () => besideThePeers('larger', large, 'beam'),
};
