import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMoves } from '../game/moves.ts';
import { powersOfTwo } from '../strategies/powers-of-two.ts';
import { playStrategy } from '../strategies/strategy.ts';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { coneList } from './cone-list.ts';
import { leaves, score } from './leaves.ts';
import { monomialOf } from './monomials.ts';
import { onNormBase, replay, withoutSubtree } from './play.ts';
import { resolved, subtree, variableCount, weightsOf } from './tower.ts';
import { faultIn, faultInTower } from './verify.ts';

const game = (alpha, base, moves) => ({ alpha: alpha.map(BigInt), base, moves: readMoves(moves) });
const play = (alpha, base, moves) => replay(game(alpha, base, moves));
const faultOf = (tower) =>
  faultIn(
    tower.alpha,
    tower.base,
    leaves(tower).map((leaf) => resolved(tower, leaf)),
  );

const SHARED = 's0_0x1.1x4.2x2~s2_0x2.1x1.2x4~s3_0x2.1x1.2x1/2~s1_0x1.1x1/2.2x2~h7_5~s5_0x1/2.1x2.2x1~h9_4';

describe('each rule has its cost and its result', () => {
  test.each([
    ['tidy', [2, 0, 1], 'norm', 't0', 1, [[2, 1]]],
    ['tidy into copies', [1, 2], 'norm', 't0_1x1.0x1.1x1', 1, [[1, 1, 1]]],
    [
      'split',
      [1, 2, 3],
      'norm',
      's0_0x1.1x2',
      2,
      [
        [1, 2],
        [1, 1],
      ],
    ],
    [
      'split by fractions',
      [2, 1, 4],
      'simple',
      's0_0x2.1x1.2x1/2',
      2,
      [
        [4, 2, 1],
        [1, 1],
      ],
    ],
    ['expand on a norm base', [1, 2], 'norm', 'e0_1', 2, [[1], [1, 2, 1]]],
    ['expand on a simple base', [1, 2], 'simple', 'e0_1/2', 1, [[2, 4, 1]]],
    [
      'share',
      [3, 5, 6],
      'norm',
      SHARED,
      4,
      [
        [1, 1],
        [1, 1],
        [1, 1],
        [1, 1],
      ],
    ],
  ])('%s', (_, alpha, base, moves, cones, weights) => {
    const tower = play(alpha, base, moves);
    expect(score(tower)).toBe(cones);
    expect(leaves(tower).map((leaf) => weightsOf(leaf).map(Number))).toEqual(weights);
    expect(faultOf(tower)).toBeUndefined();
  });
});

test.each([
  ['norm', 's0_0x1.1x2.2x3', /all of α/],
  ['norm', 's0_2x2', /single entry/],
  ['norm', 's0_0x0.1x0', /all zero/],
  ['norm', 's0_0x2.1x1', /takes 2 of x₁, which has only 1/],
  ['norm', 's0_0x1.7x1', /no entry 8/],
  ['simple', 'e0_0', /must be positive/],
  ['norm', 't0', /tidy already/],
  ['norm', 't0_0x1.1x1.2x1', /share of the weight/],
  ['norm', 'e0_2~e0_2', /rewritten already/],
  ['norm', 'e4_2', /no cone 4/],
  ['norm', 's0_0x1.1x2~h1_0', /different monomials/],
  ['norm', 's0_0x1.1x2~h2_4', /z cannot be replaced/],
  ['norm', 'e0_2~h2_3', /norm base cannot go on a left-hand side/],
  ['simple', 'e0_2~s1_0x1.1x2.2x3~h2_3', /only through/],
])('on (1,2,3), %s base, %s is refused with its cause', (base, moves, cause) => {
  expect(() => play([1, 2, 3], base, moves)).toThrow(cause);
});

test('variables stand for the monomials of the shared (3,5,6) tower', () => {
  const tower = play([3, 5, 6], 'norm', SHARED);
  const exponents = [4, 5, 6].map((u) => weightsOf(monomialOf(tower, u)).map(Number));
  expect(exponents).toEqual([
    [1, 4, 2],
    [2, 1, 4],
    [4, 2, 1],
  ]);
  expect(faultInTower(tower)).toBeUndefined();
});

test('every legal position is equivalent to its cone', () => {
  let shares = 0;
  const property = fc.property(anyGame, ({ tower }) => {
    shares += tower.replaced.size;
    expect(faultOf(tower)).toBeUndefined();
  });
  fc.assert(property, { ...SEEDED, numRuns: 600 });
  expect(shares).toBeGreaterThan(30);
});

test('the list of cones has the score, and is equivalent too', () => {
  const property = fc.property(anyGame, ({ tower: start }) => {
    const { tower } = playStrategy(powersOfTwo, start);
    const cones = coneList(tower);
    expect(cones).toHaveLength(score(tower));
    if (tower.alpha.filter(Boolean).length > 1)
      expect(faultIn(tower.alpha, tower.base, cones)).toBeUndefined();
  });
  fc.assert(property, SEEDED);
});

test('a tower with one variable changed does not verify', () => {
  const property = fc.property(anyGame, fc.nat(), fc.nat(), ({ tower: start }, which, to) => {
    const { tower } = playStrategy(powersOfTwo, start);
    const cones = leaves(tower).map((leaf) => resolved(tower, leaf));
    const at = which % cones.length;
    const entry = cones[at].terms.findIndex((term) => term.weight > 0n);
    const variable = to % variableCount(tower);
    // A twin would do just as well.
    fc.pre(monomialOf(tower, variable).key !== monomialOf(tower, cones[at].terms[entry].variable).key);
    const terms = cones[at].terms.with(entry, { ...cones[at].terms[entry], variable });
    expect(faultIn(tower.alpha, tower.base, cones.with(at, { ...cones[at], terms }))).toBeDefined();
  });
  fc.assert(property, SEEDED);
});

test('resetting a subtree leaves that cone open, and the game legal', () => {
  const property = fc.property(anyGame, fc.nat(), ({ game, tower }, which) => {
    const id = which % tower.cones.length;
    const moves = withoutSubtree(game, id);
    const after = replay({ ...game, moves });
    expect(after.cones[id].move).toBeUndefined();
    expect(faultOf(after)).toBeUndefined();
    const below = subtree(tower, id);
    if (tower.replaced.size === 0)
      expect(moves).toHaveLength(game.moves.filter((move) => !below.has(move.cone)).length);
  });
  fc.assert(property, SEEDED);
});

test('a simple tower serves a norm base for one more cone', () => {
  const property = fc.property(anyGame, ({ game, tower }) => {
    fc.pre(game.base === 'simple');
    const wrapped = replay(onNormBase(game));
    expect(score(wrapped)).toBe(score(tower) + 1);
    expect(faultOf(wrapped)).toBeUndefined();
  });
  fc.assert(property, SEEDED);
});
