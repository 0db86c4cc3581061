import type { Level } from './level.ts';

export const scaleAndZeros: Level = {
  name: 'scale-and-zeros',
  title: 'Scaling and zeros',
  text: 'A weight of zero plays no part, since $x_2^0 = 1$, and Tidy drops it for free. Then look for two equal weights: $a^3 b^3 \\ge c^6$ is the same as $a\\,b \\ge c^2$.',
  alpha: [3n, 0n, 3n, 2n],
  base: 'simple',
  note: 'rules',
  brings: ['tidy'],
  moral: 'Only the proportions of the weights matter, and a weight of zero is no weight at all.',
};
