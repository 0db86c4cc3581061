import type { Power, Side, Step } from '../../notation/written/explanation.ts';
import { texOfMaths, typeset } from '../../tower/maths-text.ts';
import { Tex } from '../shared/Tex.tsx';

/** A longer product is cut short: nobody reads it, and it is typeset on every keystroke. */
const MAX_FACTORS = 12;

const texOf = (text: string): string => texOfMaths(typeset(text, true));

function productTex(powers: readonly Power[]): string {
  const factors = powers
    .slice(0, MAX_FACTORS)
    .map(({ base, exponent }) => (exponent ? `{${texOf(base)}}^{${texOf(exponent)}}` : texOf(base)));
  // The dots show x·y apart from the one name xy.
  return factors.join(' \\cdot ') + (powers.length > MAX_FACTORS ? ' \\cdots' : '');
}

const sideTex = ({ above, below }: Side): string =>
  below.length === 0 ? productTex(above) : `\\dfrac{${productTex(above)}}{${productTex(below)}}`;

/** From the inequality as it was read to its power cone. */
export function Steps({ steps }: { steps: readonly Step[] }) {
  return (
    <ol className="derivation">
      {steps.map(({ reason, left, sign, right }) => (
        <li key={reason}>
          <small>{reason}</small>
          <Tex>{`${sideTex(left)} ${sign === '≥' ? '\\geq' : '\\leq'} ${sideTex(right)}`}</Tex>
        </li>
      ))}
    </ol>
  );
}
