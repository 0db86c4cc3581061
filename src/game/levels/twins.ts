import type { Level } from './level.ts';

export const twins: Level = {
  name: 'twins',
  title: 'Twins',
  text: 'This tower writes a variable once for each unit of weight, and pairs neighbours. Some of its variables come out as the same mean of the $x$’s. Select a cone marked as a twin and share it, until none is left.',
  alpha: [3n, 5n],
  base: 'simple',
  opening: 't0_0x1.0x1.0x1.1x1.1x1.1x1.1x1.1x1~s1_0x1.1x1_2x1.3x1_4x1.5x1_6x1.7x1~s6_0x1.1x1_2x1.3x1',
};
