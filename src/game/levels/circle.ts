import type { Level } from './level.ts';

export const circle: Level = {
  name: 'circle',
  title: 'In a circle',
  text: 'Now $z$ is at 2/3, and halving from the two ends never reaches it. But any point that is there already can be an end, for free, and that includes $z$ itself. Win with only one new point.',
  alpha: [1n, 2n],
  base: 'simple',
  note: 'midpoints',
  picture: 'points',
  moral:
    'In $x_2 u_1 \\ge z^2$ and $x_1 z \\ge u_1^2$, each bounds the other, and that is no cheat. Together they give $z^4 \\le x_2^2 u_1^2 \\le x_1 x_2^2 z$. Divide by $z$, and that is $x_1 x_2^2 \\ge z^3$ again.',
};
