import type { Level } from './level.ts';

export const firstSplit: Level = {
  name: 'first-split',
  title: 'A first split',
  text: 'A solver can only do inequalities like $a \\cdot b \\ge c^2$. So how do we tell it about an eighth root? We cut a big inequality, a cone, into small ones. Start with a simpler one, the card below, in which no variable is negative. Its exponents are called its weights.',
  alpha: [1n, 1n, 2n],
  base: 'simple',
  note: 'power-cone',
  moral:
    'Put $u_1 = \\sqrt{x_1 x_2}$ into the second card and square it: that is the top card again. So the two small cones say exactly what the big one says, and a solver can do both.',
  guide: [
    {
      text: 'Press x₁ on the large bar in the panel, to take its weight.',
      target: '.split-bar > :nth-child(1)',
      done: /^s0_0x1/,
    },
    {
      text: 'Now take x₂ as well. A new variable will stand in for the two.',
      target: '.split-bar > :nth-child(2)',
      done: /^s0_0x1\.1x1$/,
    },
    {
      text: 'The panel shows the two inequalities that you will get. Both have the solver’s form. Press Split.',
      target: '.preview button',
    },
  ],
};
