// Anyone can edit a link. These rules keep it from earning a mark or stars on an easier game than was set.
import { levelNamed, positionOf } from './levels/index.ts';
import type { Position } from './position.ts';

const rulesOf = ({ alpha, base, goal }: Position): string => `${alpha} ${base} ${goal}`;

/** Of the position that a link describes, what may stand. */
export function madeFair(position: Position): Position {
  const { alpha, base, moves, challenge } = position;
  // Tasks ask for second-order cones, and nothing else in the link may dress them as another α.
  if (challenge) return { alpha, base, goal: 'second-order', moves, challenge };
  const level = levelNamed(position.level);
  const start = level && positionOf(level);
  if (start && rulesOf(start) === rulesOf(position)) return { ...start, moves };
  return { ...position, level: undefined };
}
