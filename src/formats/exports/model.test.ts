import { describe, expect, test } from 'vitest';
import { InputError } from '../../cone/input-error.ts';
import type { Base } from '../../cone/weights.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { newTower } from '../../tower/tower.ts';
import { cbf } from './cbf.ts';
import { cvxpy } from './cvxpy.ts';
import { jump } from './jump.ts';

const finished = (alpha: bigint[], base: Base) => playStrategy(powersOfTwo, newTower(alpha, base)).tower;

test.each([cvxpy, jump, cbf])('$name refuses an unfinished tower', ({ write }) => {
  const action = () => write(newTower([1n, 2n, 3n], 'norm'));
  expect(action).toThrow(InputError);
  expect(action).toThrow(/unfinished/);
});

describe.each([cvxpy, jump])('$name', ({ write }) => {
  test.each([
    [finished([1n, 2n], 'norm'), ['quadratic u1 z', 'rotated x2 u2 u1', 'rotated x1 u1 u2']],
    [finished([1n, 0n, 1n], 'simple'), ['rotated x1 x3 z', 'nonnegative x2', 'nonnegative z']],
    [finished([0n, 1n], 'simple'), ['linear x2 z', 'nonnegative x1', 'nonnegative z']],
    [newTower([7n, 1n], 'norm'), ['power x2 x1 z 1 / 8']],
  ])('tower %# has its constraints, and the code for just those', (tower, expected) => {
    const code = write(tower);
    const rows = [...code.matchAll(/^ +\((".*)\),$/gm)].map(([, row]) => row.replace(/[[\]",]/g, ''));
    expect(rows).toEqual(expected);
    const defined = [...code.matchAll(/^ +(?:def|function) add_(\w+)\(/gm)].map(([, kind]) => kind);
    expect(new Set(defined)).toEqual(new Set(rows.map((row) => row.split(' ')[0])));
  });
});
