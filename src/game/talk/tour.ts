import type { Scene, Talk } from './talk.ts';

const FRIBERG = 'alpha=13,3,14,21,5,18&base=simple';

const stepped = (title: string, link: string, caption: string): Scene => ({
  title,
  caption,
  link,
  steps: true,
  proves: false,
});

const still = (title: string, link: string, caption: string): Scene => ({
  ...stepped(title, link, caption),
  steps: false,
});

/** The talk that comes with the app. */
export const TOUR: Talk = {
  title: 'The tour',
  scenes: [
    still(
      'The power cone',
      'note=power-cone',
      'Roots, powers and $p$-norms all have this shape. Many solvers know only one case of it: $a\\,b \\ge c^2$.',
    ),
    stepped(
      'The tower of variables',
      'alpha=1,2,3&strategy=tower-of-variables',
      'The classical way: write $x^3$ as $x\\,x\\,x$, and pair neighbours. It grows with the sum of the exponents.',
    ),
    stepped(
      'Powers of two',
      `${FRIBERG}&strategy=powers-of-two`,
      'Fill up to a power of two, pair the odd exponents, and halve. This grows only with their binary digits.',
    ),
    stepped(
      'Subset sums',
      'alpha=1,2,3&strategy=subset-sum',
      'Here $1 + 2 = 3$. A split that uses this beats the recipe, so there is a game to be played.',
    ),
    still('How much it matters', 'alpha=1,2,3,6,12,24&view=compare', 'The same cone under each strategy.'),
    stepped(
      'A problem: the eighth root of 42',
      'alpha=x^8<=y&strategy=powers-of-two',
      'Maximise $x$, where $x^8 \\le y$ and $y = 42$. First we say it in the solver’s own terms.',
    ),
    stepped(
      'Dual information: where?',
      'problem=eighth-root&strategy=powers-of-two',
      'What is one more unit of $y$ worth? The solver prices only the leaves, so we add its inequalities up.',
    ),
    stepped(
      'One rule more: share',
      'alpha=3,5,6&base=simple&picture=points&moves=s0_0x1.1x4.2x2_0x2.1x1.2x4~s1_0x1.1x1/2.2x2~h4_5~s2_0x2.1x1.2x1/2~s6_0x1/2.1x2.2x1~h8_4',
      'Each variable is the midpoint of two others. An end that is already there costs nothing.',
    ),
    stepped(
      'Still room for improvement?',
      `${FRIBERG}&strategy=best`,
      'The cone of scene 3 again, now by search. After H. A. Friberg, SIAM Conference on Optimization 2017.',
    ),
    {
      ...still(
        'Can it be done with fewer?',
        `${FRIBERG}&strategy=best&picture=tower`,
        'This machine now goes through every smaller tower that could be.',
      ),
      proves: true,
    },
  ],
};
