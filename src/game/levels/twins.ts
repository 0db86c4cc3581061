import type { Level } from './level.ts';

export const twins: Level = {
  name: 'twins',
  title: 'Twins',
  text: 'This tower is finished, but wasteful. Two variables at the same point are twins, and one can serve for both. Find a card that is marked as a twin, select it and share it, until none is left.',
  alpha: [3n, 5n],
  base: 'simple',
  note: 'midpoints',
  opening: 't0_0x1.0x1.0x1.1x1.1x1.1x1.1x1.1x1~s1_0x1.1x1_2x1.3x1_4x1.5x1_6x1.7x1~s6_0x1.1x1_2x1.3x1',
};
