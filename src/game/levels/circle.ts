import type { Level } from './level.ts';

export const circle: Level = {
  name: 'circle',
  title: 'In a circle',
  text: 'Now $z$ is at 2/3, and halving from the two ends never reaches it. But any point that is there already can be an end, for free, and that includes $z$ itself. Close both open points with only one new one.',
  alpha: [1n, 2n],
  base: 'simple',
  note: 'midpoints',
  picture: 'points',
  moral:
    'Each of the two bounds the other, and that is no cheat. Put one inequality into the other, divide by $z$, and you have $x_1 x_2^2 \\ge z^3$ again.',
};
