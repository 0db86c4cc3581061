import { affine, variable } from '../affine.ts';
import type { Example } from './example.ts';
import { positive, powerCone, texCone, texNumber, texProblem } from './parts.ts';

export const infeasible: Example = {
  name: 'infeasible',
  title: 'An infeasible problem',
  note: 'A budget B buys at most z = 0.529 B. Ask for more, and the duals become a proof that it cannot be had. Ask for less, and there is a solution.',
  alpha: [1n, 2n],
  needsNormBase: false,
  fields: () => [positive('B', 'B', 3, [0.1, 10]), positive('D', 'D', 2, [0.1, 10])],
  statement: (setting) =>
    texProblem('maximise', 'z', [
      `x_1 + x_2 \\le ${texNumber(setting.numbers.B)}`,
      `z \\ge ${texNumber(setting.numbers.D)}`,
      `(x_1, x_2, z) \\in ${texCone(setting)}`,
    ]),
  build: (setting) => ({
    sense: 'max',
    objective: variable(2),
    variables: [powerCone(setting)],
    constraints: [{ kind: 'L+', size: 2 }],
    rows: [
      affine(
        [
          [0, -1],
          [1, -1],
        ],
        setting.numbers.B,
      ),
      affine([[2, 1]], -setting.numbers.D),
    ],
  }),
  variableNames: () => ['x_1', 'x_2', 'z'],
};
