import type { Rung } from '../../notation/ladder.ts';

export interface CountedRung extends Rung {
  readonly cones: bigint;
  /** Otherwise a longer search may find fewer cones. */
  readonly isMinimal: boolean;
}

/** The rungs that no other beats, by being more accurate on as few cones. */
export const bestRungs = (rungs: readonly CountedRung[]): CountedRung[] =>
  rungs.filter((rung) => !rungs.some(({ cones, error }) => cones <= rung.cones && error < rung.error));
