import Fraction from 'fraction.js';
import { sum } from '../cone/weights.ts';
import { weightsOf, type Term } from './tower.ts';

type Row = Map<number, Fraction>;

const START = -Infinity;
const ZERO = new Fraction(0);
const ONE = new Fraction(1);

function add(row: Row, node: number, amount: Fraction): void {
  const before = row.get(node);
  row.set(node, before ? before.add(amount) : amount);
}

/** The nodes that can be reached, each before those that it leads to wherever loops allow. */
function topDown(rows: ReadonlyMap<number, Row>): number[] {
  const order = [] as number[];
  const seen = new Set([START]);
  const stack = [{ node: START, next: rows.get(START)!.keys() }];
  while (stack.length > 0) {
    const { done, value: node } = stack.at(-1)!.next.next();
    if (done) order.push(stack.pop()!.node);
    else if (rows.has(node) && !seen.has(node)) {
      seen.add(node);
      stack.push({ node, next: rows.get(node)!.keys() });
    }
  }
  return order.reverse().slice(1);
}

/**
 * A random walk begins at `start`, steps from each node to one of its terms in proportion to their weights,
 * and ends at a node without terms. Returns the exact expected number of visits to each node that it can
 * reach, which for an end is its probability, or undefined if the walk can go on for ever.
 */
export function expectedVisits(
  start: number,
  termsOf: (node: number) => readonly Term[] | undefined,
): Map<number, Fraction> | undefined {
  const rows = new Map<number, Row>([[START, new Map([[start, ONE]])]]);
  const users = new Map([[start, new Set([START])]]);
  for (const node of users.keys()) {
    const terms = termsOf(node);
    if (!terms) continue;
    const row = new Map<number, Fraction>();
    const total = sum(weightsOf({ terms }));
    for (const { variable, weight } of terms) {
      if (weight === 0n) continue;
      add(row, variable, new Fraction(weight, total));
      users.set(variable, (users.get(variable) ?? new Set<number>()).add(node));
    }
    rows.set(node, row);
  }

  // Gaussian elimination. Going down from the top, and leaving nodes with many users (the heads of loops)
  // for later, keeps the rows short.
  const eliminated: { node: number; arrivals: Row }[] = [];
  let waiting = topDown(rows);
  for (let allowed = 1; waiting.length > 0; allowed *= 2) {
    const postponed: number[] = [];
    for (const node of waiting) {
      const row = rows.get(node)!;
      const from = users.get(node)!;
      if (from.size - Number(from.has(node)) > allowed) {
        postponed.push(node);
        continue;
      }
      const leaving = ONE.sub(row.get(node) ?? ZERO);
      if (leaving.n === 0n) return undefined;
      row.delete(node);
      from.delete(node);
      const arrivals: Row = new Map();
      for (const user of from) {
        const userRow = rows.get(user)!;
        const through = userRow.get(node)!.div(leaving);
        userRow.delete(node);
        arrivals.set(user, through);
        for (const [next, chance] of row) {
          add(userRow, next, through.mul(chance));
          users.get(next)!.add(user);
        }
      }
      for (const next of row.keys()) users.get(next)!.delete(node);
      rows.delete(node);
      eliminated.push({ node, arrivals });
    }
    waiting = postponed;
  }

  const visits = new Map([[START, ONE], ...rows.get(START)!]);
  for (const { node, arrivals } of eliminated.reverse()) {
    for (const [user, through] of arrivals) add(visits, node, visits.get(user)!.mul(through));
  }
  visits.delete(START);
  return visits;
}
