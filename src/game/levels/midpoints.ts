import type { Level } from './level.ts';

export const midpoints: Level = {
  name: 'midpoints',
  title: 'Midpoints',
  text: 'Here is the same game, seen from above. Each variable is drawn at its exponents: $z$ can be as large as $x_1^{3/8} x_2^{5/8}$, so it lies 5/8 of the way to $x_2$. A square root $\\sqrt{ab}$ averages exponents, so $a\\,b \\ge c^2$ draws $c$ midway between $a$ and $b$. Press $x_2$ to make it one end for $z$, and go on until no point is open.',
  alpha: [3n, 5n],
  base: 'simple',
  note: 'midpoints',
  picture: 'points',
  brings: ['midpoint'],
  moral:
    'Each point but the two ends is one cone, so the fewest points win. Press Steps to see your choices as splits.',
};
