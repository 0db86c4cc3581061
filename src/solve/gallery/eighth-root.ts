import { constant, variable } from '../affine.ts';
import type { Example } from './example.ts';
import { fixedAt, positive, powerCone, texCone, texNumber, texProblem } from './parts.ts';

export const eighthRoot: Example = {
  name: 'eighth-root',
  title: 'The eighth root',
  note: 'The example of the talk. Its slide says “minimize x”, but that gives the negative root: the figure on the slide is the maximum.',
  alpha: [1n, 7n],
  needsNormBase: false,
  fields: () => [positive('y', 'y', 42, [1e-8, 1e8])],
  statement: (setting) =>
    texProblem('maximise', 'x', [
      `y = ${texNumber(setting.numbers.y)}`,
      `(y, 1, x) \\in ${texCone(setting)}`,
    ]),
  build: (setting) => ({
    sense: 'max',
    objective: variable(0),
    variables: [{ kind: 'F', size: 2 }],
    constraints: [powerCone(setting), { kind: 'L=', size: 1 }],
    rows: [variable(1), constant(1), variable(0), fixedAt(1, setting.numbers.y)],
  }),
  variableNames: () => ['x', 'y'],
  closedForm({ numbers: { y } }) {
    const root = y ** (1 / 8);
    return { objective: root, s: [root / (8 * y), (7 * root) / 8], t: [-1] };
  },
};
