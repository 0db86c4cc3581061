import type { Level } from './level.ts';

export const sharing: Level = {
  name: 'sharing',
  title: 'Sharing wins',
  text: 'With three weights, the points lie in a triangle. An end can be any dot of the shaded part. Without sharing this takes five cones, but four will do. Start with a line whose ends are in a row with a corner: then one end is midway between that corner and the other end.',
  alpha: [3n, 5n, 6n],
  base: 'norm',
  note: 'midpoints',
  picture: 'points',
  moral:
    'The best first line has an end at (2, 8, 4). In Steps, that is a split by half of it, (1, 4, 2): hard to guess from the weights, but plain to see from above.',
};
