import { geometricMean, norm } from '../../cone/membership.ts';
import { shares } from '../../cone/weights.ts';
import { affine } from '../affine.ts';
import type { Example, Setting } from './example.ts';
import { fixedAt, positive, powerCone, signed, texCone, texNumber, texProblem, texSum } from './parts.ts';

const dataOf = ({ numbers }: Setting) => ({
  x: [numbers.x1, numbers.x2, numbers.x3],
  c: [numbers.c1, numbers.c2, numbers.c3],
});

export const vectorBase: Example = {
  name: 'vector-base',
  title: 'A vector z',
  note: 'With x fixed, z ranges over a ball. Only one cone of the tower sees the whole vector, and the dual t is −c.',
  alpha: [2n, 3n, 4n],
  needsNormBase: true,
  fields: () => [
    ...[1, 0.5, 7].map((initial, i) => positive(`x${i + 1}`, `x_${i + 1}`, initial)),
    ...[1, -2, 2].map((initial, i) => signed(`c${i + 1}`, `c_${i + 1}`, initial)),
  ],
  statement(setting) {
    const { x, c } = dataOf(setting);
    return texProblem('maximise', texSum(c.map((value, i) => [value, `z_${i + 1}`])), [
      `x = (${x.map(texNumber).join(', ')})`,
      `(x, z) \\in ${texCone(setting)}`,
    ]);
  },
  build(setting) {
    const { x, c } = dataOf(setting);
    return {
      sense: 'max',
      objective: affine(c.map((value, i) => [x.length + i, value])),
      variables: [powerCone(setting, c.length)],
      constraints: [{ kind: 'L=', size: x.length }],
      rows: x.map((value, i) => fixedAt(i, value)),
    };
  },
  variableNames: () => ['x_1', 'x_2', 'x_3', 'z_1', 'z_2', 'z_3'],
  closedForm(setting) {
    const { x, c } = dataOf(setting);
    const beta = shares(setting.alpha);
    const objective = norm(c) * geometricMean(beta, x);
    return { objective, s: x.map((value, i) => (beta[i] * objective) / value), t: c.map((value) => -value) };
  },
};
