export interface Scene {
  readonly title: string;
  readonly text: string;
  /** In Play its moves are stepped through, and in Solve its duals. */
  readonly link: string;
}

const TALK = 'alpha=13,3,14,21,5,18&base=simple';

export const TOUR: readonly Scene[] = [
  {
    title: 'The power cone',
    text: 'It models powers, p-norms and geometric means. Many solvers take only second-order cones.',
    link: 'note=power-cone',
  },
  {
    title: 'The tower of variables',
    text: 'The classical way: write each variable once for each unit of weight, and pair neighbours. It grows with the sum.',
    link: 'alpha=1,2,3&strategy=tower-of-variables',
  },
  {
    title: 'Powers of two',
    text: 'Expand to a power of two, pair the odd weights, and halve. This grows only with the number of binary digits.',
    link: `${TALK}&strategy=powers-of-two`,
  },
  {
    title: 'Subset sums',
    text: 'Here 1 + 2 = 3. A split that uses this beats the recipe, so there is a game to be played.',
    link: 'alpha=1,2,3&strategy=subset-sum',
  },
  {
    title: 'How much it matters',
    text: 'The same cone under each strategy.',
    link: 'alpha=1,2,3,6,12,24&view=compare',
  },
  {
    title: 'Dual information: where?',
    text: 'The solver knows only the leaves. Each rule, run backwards, hands the duals one step nearer to the root.',
    link: 'alpha=1,7&strategy=powers-of-two&problem=eighth-root',
  },
  {
    title: 'One rule more: share',
    text: 'Two variables that stand for the same monomial can be one. With that rule, this tower is proved minimal.',
    link: 'alpha=3,5,6&strategy=best',
  },
  {
    title: 'Still room for improvement?',
    text: 'The example that took 16 cones, by search. After H. A. Friberg, SIAM Conference on Optimization 2017.',
    link: `${TALK}&strategy=best`,
  },
];
