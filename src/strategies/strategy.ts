import { whole } from '../cone/weights.ts';
import { isFinished, openCones } from '../tower/leaves.ts';
import { Line } from '../tower/play.ts';
import { isTidy } from '../tower/rules/tidy.ts';
import type { Cone, Goal, Portion, Tower } from '../tower/tower.ts';

/** A fixed recipe for finishing a cone by ordinary moves. */
export interface Strategy {
  /** For links and the command line. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly goal: Goal;
  /** Plays until this open cone, and all that comes of it, is finished. */
  finish(line: Line, cone: Cone): void;
  /** The cones that `finish` would make of this one, for a strategy whose towers can be too large to build. */
  count?(cone: Cone): bigint;
}

/** Finishes every open cone, in all of the tower or below one cone. */
export function playStrategy(strategy: Strategy, tower: Tower, below = 0): Line {
  const line = new Line(tower);
  for (const cone of openCones(tower, strategy.goal, below)) strategy.finish(line, cone);
  return line;
}

/** The cone after a tidy, if it needs one. */
export const tidied = (line: Line, cone: Cone): Cone =>
  isTidy(line.tower, cone) || isFinished(cone) ? cone : line.advance({ rule: 'tidy', cone: cone.id });

/** The same amount of each of these entries. */
export const evenly = (entries: readonly number[], amount: bigint): Portion[] =>
  entries.map((entry) => ({ entry, weight: whole(amount) }));

/** All the weight of these entries. */
export const entirely = (cone: Cone, entries: readonly number[]): Portion[] =>
  entries.map((entry) => ({ entry, weight: whole(cone.terms[entry].weight) }));

/** [a, b, c, d] as [[a, b], [c, d]]. */
export const inPairs = <T>(items: readonly T[]): [T, T][] =>
  Array.from({ length: items.length >> 1 }, (_, i) => [items[2 * i], items[2 * i + 1]]);
