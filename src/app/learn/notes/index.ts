import { amGm } from './am-gm.tsx';
import { dualCone } from './dual-cone.tsx';
import { duals } from './duals.tsx';
import { midpoints } from './midpoints.tsx';
import type { Note } from './note.ts';
import { powerCone } from './power-cone.tsx';
import { powers } from './powers.tsx';
import { rules } from './rules.tsx';

/** From easy to hard. */
export const NOTES: readonly Note[] = [powerCone, rules, duals, powers, midpoints, amGm, dualCone];
