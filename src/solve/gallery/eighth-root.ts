import type { Example } from './example.ts';

export const eighthRoot: Example = {
  name: 'eighth-root',
  title: 'The eighth root',
  note: 'The example of the talk. Its slide says “minimize x”, but that gives the negative root: the figure on the slide is the maximum.',
  // x⁸ ≤ y allows a negative x, which a tower on a simple base does not.
  model: ({ base }) => `let c = 42
maximize ${base === 'norm' ? 'x\nsubject to\n  x^8 <= y' : 'y^(1/8)\nsubject to'}
  input: y = c`,
  alpha: () => [1n, 7n],
  ranges: { c: [1e-8, 1e8] },
  formerNames: { y: 'c' },
  closedForm({ c }) {
    const root = c ** (1 / 8);
    return { objective: root, dual: { y: root / (8 * c), 1: (7 * root) / 8, x: -1, t: -1 } };
  },
};
