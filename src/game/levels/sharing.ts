import type { Level } from './level.ts';

export const sharing: Level = {
  name: 'sharing',
  title: 'Sharing wins',
  text: 'With three weights, the points lie in a triangle. The recipe needs five cones here, but four will do if a point serves twice. Choose ends that can soon be closed for free: the picture marks them green.',
  alpha: [3n, 5n, 6n],
  base: 'norm',
  note: 'midpoints',
  picture: 'points',
};
