import type { Level } from './level.ts';

export const firstSplit: Level = {
  name: 'first-split',
  title: 'A first split',
  text: 'This card is the cone $x_1 x_2 x_3^2 \\ge z^4$. A solver takes only cones with weights (1, 1), so cut it into those. A split gives some of the weight to a new variable.',
  alpha: [1n, 1n, 2n],
  base: 'simple',
  guide: [
    {
      text: 'Press x₁ on the large bar in the panel, to take its weight.',
      target: '.split-bar > :nth-child(1)',
      done: /^s0_0x1/,
    },
    {
      text: 'Now take x₂ as well. Two equal weights make a (1, 1).',
      target: '.split-bar > :nth-child(2)',
      done: /^s0_0x1\.1x1$/,
    },
    { text: 'Both cones in the preview are finished. Press Split.', target: '.preview button' },
  ],
};
