import { constant, variable } from '../affine.ts';
import type { Example } from './example.ts';
import {
  alphaOfExponent,
  exponent,
  fixedAt,
  powerCone,
  signed,
  texCone,
  texNumber,
  texProblem,
} from './parts.ts';

export const absolutePower: Example = {
  name: 'absolute-power',
  title: 'A power of |x|',
  note: 's ≥ |x|ᵖ is the cone P(p − 1, 1). The dual of x is minus the slope of |x|ᵖ, so its sign turns with that of x.',
  alpha: alphaOfExponent,
  needsNormBase: true,
  fields: () => [exponent(2.5), signed('x', 'x', -2)],
  statement: (setting) =>
    texProblem('minimise', 's', [
      `x = ${texNumber(setting.numbers.x)}`,
      `(1, s, x) \\in ${texCone(setting)} \\iff s \\ge |x|^{${texNumber(setting.numbers.p)}}`,
    ]),
  build: (setting) => ({
    sense: 'min',
    objective: variable(0),
    variables: [{ kind: 'F', size: 2 }],
    constraints: [powerCone(setting), { kind: 'L=', size: 1 }],
    rows: [constant(1), variable(0), variable(1), fixedAt(1, setting.numbers.x)],
  }),
  variableNames: () => ['s', 'x'],
  closedForm({ numbers: { p, x } }) {
    const power = Math.abs(x) ** p;
    return { objective: power, s: [(p - 1) * power, 1], t: [x === 0 ? 0 : (-p * power) / x] };
  },
};
