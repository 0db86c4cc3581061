import { amGm } from './am-gm.tsx';
import { dualCone } from './dual-cone.tsx';
import type { Note } from './note.ts';
import { powerCone } from './power-cone.tsx';
import { powers } from './powers.tsx';
import { rules } from './rules.tsx';

export const NOTES: readonly Note[] = [powerCone, dualCone, amGm, powers, rules];
