import { sidesOf } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { variable } from '../affine.ts';
import type { Example } from './example.ts';
import { fixedAt, positive, powerCone, texCone, texNumber, texProblem } from './parts.ts';

export const dualCone: Example = {
  name: 'dual-cone',
  title: 'A dual power cone',
  note: 'The dual cone is the power cone in the variables vᵢ/βᵢ, so the same tower serves. Its own dual lies in P(α).',
  alpha: [2n, 3n],
  needsNormBase: true,
  fields: () => [positive('v1', 'v_1', 2), positive('v2', 'v_2', 5)],
  statement: (setting) =>
    texProblem('maximise', 'w', [
      `v = (${texNumber(setting.numbers.v1)}, ${texNumber(setting.numbers.v2)})`,
      `(v, w) \\in ${texCone(setting, '^*')}`,
    ]),
  build: (setting) => ({
    sense: 'max',
    objective: variable(2),
    variables: [{ ...powerCone(setting), kind: 'POW*' }],
    constraints: [{ kind: 'L=', size: 2 }],
    rows: [fixedAt(0, setting.numbers.v1), fixedAt(1, setting.numbers.v2)],
  }),
  variableNames: () => ['v_1', 'v_2', 'w'],
  closedForm({ alpha, numbers }) {
    const beta = shares(alpha);
    const v = [numbers.v1, numbers.v2];
    const objective = sidesOf('dual', beta, v, 'norm').left;
    return { objective, s: v.map((value, i) => (beta[i] * objective) / value), t: [-1] };
  },
};
