import { absolutePower } from './absolute-power.ts';
import { budget } from './budget.ts';
import { dualCone } from './dual-cone.ts';
import { eighthRoot } from './eighth-root.ts';
import type { Example } from './example.ts';
import { infeasible } from './infeasible.ts';
import { regression } from './regression.ts';
import { vectorBase } from './vector-base.ts';

export const GALLERY: readonly Example[] = [
  eighthRoot,
  budget,
  absolutePower,
  regression,
  vectorBase,
  dualCone,
  infeasible,
];
