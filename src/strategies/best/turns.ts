// Whether the next step of the budget goes to the beam or to the proof. Only counts of steps decide, so the
// same steps give the same tower, in one run or in instalments.
import type { Proof } from '../../minimality/proof/proof.ts';

/** `within-reach` leaves a hopeless size alone. `to-the-end` is for a user who has asked for a proof. */
export type Proving = 'within-reach' | 'to-the-end';

/**
 * The beam goes first, since the proof stops at the size of any tower that is known. But not for long: it soon
 * unpacks the atlas's last level, which takes longer than most proofs.
 */
const BEAM_FIRST = 6;
/** What a size costs is not known until it has had a few steps. */
const TRIAL_STEPS = 8;
/** A size is within reach if it ends in the default second, or in as long again as the search has run. */
const REACH = 900;
/** With the count further above the bound than this, the proof will not close the gap, and its reach is short. */
const NARROW_GAP = 2;
const SHORT_REACH_SHARE = 0.1;
/** One step in so many goes to the side that is waiting, in case the estimate is wrong. */
const WAITING_PROOF = 50;
const WAITING_BEAM = 10;
/** By then the beam has found nearly all that it will. */
const BEAM_ENOUGH = 20_000;

export class Turns {
  private readonly proving: Proving;
  private size = 0;
  private stepsOnSize = 0;

  constructor(proving: Proving) {
    this.proving = proving;
  }

  /** `gap` is the count less the bound, and `steps` all that the search has taken. */
  isProofNext(proof: Proof, gap: number, steps: number): boolean {
    if (steps < BEAM_FIRST) return false;
    if (proof.bound.cones !== this.size) this.stepsOnSize = 0;
    this.size = proof.bound.cones;
    const isNext = this.stepsOnSize < TRIAL_STEPS || this.prefersProof(proof.stepsLeft, gap, steps);
    if (isNext) this.stepsOnSize++;
    return isNext;
  }

  private prefersProof(stepsLeft: number, gap: number, steps: number): boolean {
    const reach = Math.max(REACH, steps) * (gap <= NARROW_GAP ? 1 : SHORT_REACH_SHARE);
    if (stepsLeft <= reach) return true;
    if (this.proving === 'within-reach') return steps % WAITING_PROOF === 0;
    return steps > REACH && (steps > BEAM_ENOUGH || steps % WAITING_BEAM !== 0);
  }
}
