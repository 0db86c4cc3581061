// What this browser has proved. It is no part of a link or a saved game: nobody else's word raises a bound.
import * as v from 'valibot';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { BASES, type Base } from '../cone/weights.ts';
import { raisedBySearch, ruledOutBy, type Bound, type RuledOut } from '../minimality/lower-bound.ts';
import { openCones, score } from '../tower/leaves.ts';
import { replay } from '../tower/play.ts';
import type { Game } from '../tower/tower.ts';
import { readMoves } from './moves.ts';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

const MOST_PROOFS = 200;

type Cone = Pick<Game, 'alpha' | 'base'>;

/** The smallest tower known for a cone, from the first move, and the bound below it. */
export interface Standing {
  readonly moves: string;
  readonly count: number;
  readonly bound: Bound;
}

export interface KeptProof {
  /** "13,3,14" */
  readonly alpha: string;
  readonly base: Base;
  readonly moves: string;
  readonly ruledOut: readonly RuledOut[];
}

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

const FORMAT: Format<{ proofs: readonly KeptProof[] }> = {
  name: 'tower-tycoon-proofs',
  noun: 'record of proofs',
  version: 1,
  schema: v.object({
    proofs: v.array(
      v.object({
        alpha: v.string(),
        base: v.picklist(BASES),
        moves: v.string(),
        ruledOut: v.array(v.object({ cones: count, graphs: count })),
      }),
    ),
  }),
};

export const writeProofs = (proofs: readonly KeptProof[]): string => writeVersioned(FORMAT, { proofs });

export const readProofs = (text: string): readonly KeptProof[] => readVersioned(FORMAT, text).proofs;

const isFor = (proof: KeptProof, { alpha, base }: Cone): boolean =>
  proof.alpha === alpha.join() && proof.base === base;

/** The standing, improved by a kept proof. One whose tower is broken, or has a size that it rules out, is ignored. */
export function improvedBy(proofs: readonly KeptProof[], cone: Cone, standing: Standing): Standing {
  const proof = proofs.find((kept) => isFor(kept, cone));
  const tower =
    proof && orRefusal(() => replay({ alpha: cone.alpha, base: cone.base, moves: readMoves(proof.moves) }));
  if (!proof || !tower || tower instanceof InputError || openCones(tower).length > 0) return standing;
  const best = score(tower) < standing.count ? { moves: proof.moves, count: score(tower) } : standing;
  if (proof.ruledOut.some(({ cones }) => cones >= best.count)) return standing;
  let { bound } = standing;
  for (const { cones, graphs } of proof.ruledOut)
    if (cones === bound.cones) bound = raisedBySearch(bound, graphs);
  return { moves: best.moves, count: best.count, bound };
}

/** Adds a standing to what is kept, which another tab may have taken further. The oldest proofs make way. */
export function withProof(proofs: readonly KeptProof[], cone: Cone, standing: Standing): KeptProof[] {
  const { moves, bound } = improvedBy(proofs, cone, standing);
  const ruledOut = ruledOutBy(bound);
  const others = proofs.filter((proof) => !isFor(proof, cone));
  return [...others, { alpha: cone.alpha.join(), base: cone.base, moves, ruledOut }].slice(-MOST_PROOFS);
}
