import type { Level } from './level.ts';

export const sharing: Level = {
  name: 'sharing',
  title: 'Sharing wins',
  text: 'Splits and expansions need five cones here, but four will do if variables are used twice. Split by (1, 4, 2), and split off all that remains of the $x$’s. Then look for splits that make a twin.',
  alpha: [3n, 5n, 6n],
  base: 'norm',
};
