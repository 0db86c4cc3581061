import { readAlpha } from '../../notation/read-alpha.ts';
import { readMoves, writeMoves } from '../moves.ts';
import type { Position } from '../position.ts';
import { subjectFor } from '../subject.ts';
import type { Control, Level } from './level.ts';
import { circle } from './circle.ts';
import { eighthRoot } from './eighth-root.ts';
import { midpoints } from './midpoints.ts';
import { ownModel } from './own-model.ts';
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

export const CHAPTERS: readonly { readonly title: string; readonly levels: readonly Level[] }[] = [
  {
    title: 'Rewriting a cone',
    levels: [firstSplit, geometricMean, partOfAWeight, eighthRoot, scaleAndZeros, expand, normBase],
  },
  { title: 'Duals and prices', levels: [duals, ownModel] },
  { title: 'Fewer cones', levels: [powersOfTwo, oddWeights, subsetSum, doubling, irrational, powerChain] },
  { title: 'Sharing', levels: [midpoints, circle, twins, sharing, talksExample, stillOpen] },
];

export const LEVELS: readonly Level[] = CHAPTERS.flatMap(({ levels }) => levels);

export const levelNamed = (name?: string): Level | undefined => LEVELS.find((level) => level.name === name);

/** Outside a level, the page has every control. */
export function hasControl(level: Level | undefined, control: Control): boolean {
  return !level || LEVELS.findIndex(({ brings }) => brings?.includes(control)) <= LEVELS.indexOf(level);
}

/** A level may open on a tower that is finished, but that is no win. */
export const isUntouched = ({ level, moves }: Position): boolean =>
  writeMoves(moves) === levelNamed(level)?.opening;

export function positionOf({
  name,
  alpha,
  base,
  goal = 'second-order',
  approximates,
  typed,
  opening = '',
}: Level): Position {
  const subject = typed ? subjectFor(typed, readAlpha(typed)) : { alpha, approximates };
  return { ...subject, base, goal, moves: readMoves(opening), level: name };
}
