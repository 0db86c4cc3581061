import type { Level } from './level.ts';

export const scaleAndZeros: Level = {
  name: 'scale-and-zeros',
  title: 'Scaling and zeros',
  text: 'Only the proportions matter, so (3, 3) is the finished cone (1, 1). A zero weight plays no part in the tower. Tidying it away is free, and each move tidies its own results.',
  alpha: [3n, 0n, 3n, 2n],
  base: 'simple',
};
