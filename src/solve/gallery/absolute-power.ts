import { alphaOfExponent, type Example } from './example.ts';

const EXPONENT = 2.5;

export const absolutePower: Example = {
  name: 'absolute-power',
  title: 'A power of |x|',
  note: 'The price of the position is the slope of |x|ᵖ, so its sign turns with that of x.',
  model: () => `let p = ${EXPONENT}
let a = -2
minimize s
subject to
  s >= abs(x)^p
  position: x = a`,
  alpha: ({ p = EXPONENT }) => alphaOfExponent(p),
  ranges: { p: [1, 8], a: [-5, 5] },
  formerNames: { x: 'a' },
  closedForm({ p, a }) {
    const power = Math.abs(a) ** p;
    return { objective: power, dual: { 1: (p - 1) * power, s: 1, x: a === 0 ? 0 : (-p * power) / a } };
  },
};
