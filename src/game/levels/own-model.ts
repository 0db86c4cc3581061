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
    text: `let demand = 6
minimize cost + 2 room
subject to
  cost >= load^3/room^2
  orders: load >= demand`,
    task: 'Room rents at 2 a unit, and the load must meet the demand. The solver used your tower. Read the price of orders, predict the optimum for a demand of 8, and then move the slider to check.',
  },
};
