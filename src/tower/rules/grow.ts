import type Fraction from 'fraction.js';
import { InputError } from '../../cone/input-error.ts';
import { commonFactor } from '../../cone/weights.ts';
import type { Cone, Inequality, Move, Portion, Term, Tower } from '../tower.ts';

/** Rule 1 as every other rule applies it to its results: zeros go, and the weights become coprime. */
function reduced(terms: readonly Term[]): Term[] {
  const kept = terms.filter((term) => term.weight > 0n);
  const factor = commonFactor(kept.map((term) => term.weight));
  return factor === 1n ? kept : kept.map(({ variable, weight }) => ({ variable, weight: weight / factor }));
}

/** The tower after `move` has put `results` below its cone, and made a variable for each of `means`. */
export function grow(
  tower: Tower,
  move: Move,
  results: readonly Inequality[],
  means: readonly (readonly Term[])[] = [],
): Tower {
  const children = results.map(({ terms, base, norm }, i): Cone => {
    return { id: tower.cones.length + i, parent: move.cone, terms: reduced(terms), base, norm, children: [] };
  });
  const cones = tower.cones.concat(children);
  cones[move.cone] = { ...cones[move.cone], move, children: children.map((child) => child.id) };
  const made = means.map((meanOf) => ({ madeAt: move.cone, meanOf }));
  return { ...tower, cones, auxiliaries: made.length ? tower.auxiliaries.concat(made) : tower.auxiliaries };
}

/** A fraction as a whole number of 1/`denominator`ths. */
export const scaled = (value: Fraction, denominator: bigint): bigint => value.n * (denominator / value.d);

export const scaledTerms = (terms: readonly Term[], factor: bigint): Term[] =>
  factor === 1n ? [...terms] : terms.map(({ variable, weight }) => ({ variable, weight: weight * factor }));

export function checkPortion(cone: Cone, { entry, weight }: Portion): void {
  if (!cone.terms[entry]) throw new InputError(`This cone has no entry ${entry + 1}.`);
  if (weight.s < 0n) throw new InputError(`A weight cannot be negative, but one is ${weight.toFraction()}.`);
}
