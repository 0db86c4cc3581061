import type { Level } from './level.ts';

export const twins: Level = {
  name: 'twins',
  title: 'Twins',
  text: 'This tower writes $x_1^3$ as $x_1 x_1 x_1$ and pairs neighbours. It is finished, but wasteful. Two variables that stand for the same product are twins, and one can serve for both. Select a card that is marked as a twin and share it, until none is left.',
  alpha: [3n, 5n],
  base: 'simple',
  note: 'midpoints',
  opening: 't0_0x1.0x1.0x1.1x1.1x1.1x1.1x1.1x1~s1_0x1.1x1_2x1.3x1_4x1.5x1_6x1.7x1~s6_0x1.1x1_2x1.3x1',
  moral:
    'Each share saves a cone. In Points, twins would be one and the same point, so the midpoint game shares them by itself.',
};
