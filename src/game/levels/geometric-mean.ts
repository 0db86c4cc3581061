import type { Level } from './level.ts';

export const geometricMean: Level = {
  name: 'geometric-mean',
  title: 'A geometric mean',
  text: 'This card says that $z$ is at most $\\sqrt[4]{x_1 x_2 x_3 x_4}$. Split off two equal weights, and do it again on what is still open. Each split adds a cone, and each cone is more work for the solver. Par, at the top, is the fewest that will do.',
  alpha: [1n, 1n, 1n, 1n],
  base: 'simple',
  note: 'rules',
  brings: ['par'],
  moral: 'A fourth root is a square root of square roots. The finished cones together are called a tower.',
};
