import type { Level } from './level.ts';

export const ownModel: Level = {
  name: 'own-model',
  title: 'From an inequality to an answer',
  text: 'A warehouse’s handling cost is at least $\\text{load}^3/\\text{room}^2$. That was typed in the field at the top, where you can type inequalities of your own. Multiply by $\\text{room}^2$, and it is the card below. Build its tower, and then solve a model with it.',
  alpha: [1n, 2n],
  base: 'simple',
  note: 'duals',
  brings: ['alpha'],
  typed: 'cost >= load^3/room^2',
  model: {
    text: `let D = 6
minimize cost + 2 room
subject to
  cost >= load^3/room^2
  demand: load >= D`,
    task: 'The model below asks for the least cost plus rent, at 2 a unit of room. The load must meet a demand D. The solver used your tower. Under the model are its optimum, and the price of demand.',
    guess: { name: 'D', value: 8, optimum: 24 },
  },
};
