import { readMoves, writeMoves } from '../moves.ts';
import type { Position } from '../position.ts';
import type { Level } from './level.ts';
import { doubling } from './doubling.ts';
import { duals } from './duals.ts';
import { expand } from './expand.ts';
import { firstSplit } from './first-split.ts';
import { geometricMean } from './geometric-mean.ts';
import { irrational } from './irrational.ts';
import { normBase } from './norm-base.ts';
import { oddWeights } from './odd-weights.ts';
import { talksExample } from './open-challenge.ts';
import { partOfAWeight } from './part-of-a-weight.ts';
import { powerChain } from './power-chain.ts';
import { powersOfTwo } from './powers-of-two.ts';
import { scaleAndZeros } from './scale-and-zeros.ts';
import { sharing } from './sharing.ts';
import { stillOpen } from './still-open.ts';
import { subsetSum } from './subset-sum.ts';
import { twins } from './twins.ts';

export const LEVELS: readonly Level[] = [
  firstSplit,
  geometricMean,
  partOfAWeight,
  scaleAndZeros,
  expand,
  normBase,
  powersOfTwo,
  oddWeights,
  subsetSum,
  doubling,
  irrational,
  powerChain,
  duals,
  twins,
  sharing,
  talksExample,
  stillOpen,
];

export const levelNamed = (name?: string): Level | undefined => LEVELS.find((level) => level.name === name);

/** A level may open on a tower that is finished, but that is no win. */
export const isUntouched = ({ level, moves }: Position): boolean =>
  writeMoves(moves) === levelNamed(level)?.opening;

export function positionOf({
  name,
  alpha,
  base,
  goal = 'second-order',
  approximates,
  opening = '',
}: Level): Position {
  return { alpha, base, goal, approximates, moves: readMoves(opening), level: name };
}
