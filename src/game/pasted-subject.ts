// A position keeps the user's names as the inequality that they come from, so that a link can hold them.
import { orRefusal, InputError } from '../cone/input-error.ts';
import { sum } from '../cone/weights.ts';
import { readAlpha } from '../notation/read-alpha.ts';
import type { PastedTower } from '../tower/pasted.ts';
import type { Subject } from './position.ts';
import { subjectFor } from './subject.ts';

const raised = (name: string, power: bigint): string => (power === 1n ? name : `${name}^${power}`);

/** Without names where no inequality has them in this order, as when one has no weight. */
export function pastedSubject({ alpha, base, names }: PastedTower): Subject {
  if (!names) return { alpha };
  const total = sum(alpha);
  const factors = names.x.flatMap((name, i) => (name === '1' ? [] : raised(name, alpha[i])));
  const power = `${factors.join(' * ') || '1'} >= ${raised(base === 'norm' ? `norm(${names.z})` : names.z, total)}`;
  // An even power says nothing of the sign, which a simple base must have.
  const texts = [
    power,
    `${power}, ${names.z} >= 0`,
    `${factors.join(' * ') || '1'} >= sqrt(${names.z})^${2n * total}`,
  ];
  for (const text of texts) {
    const reading = orRefusal(() => readAlpha(text));
    if (reading instanceof InputError || reading.alpha.join() !== alpha.join()) continue;
    const isSigned = reading.inequality?.bound === 'nonnegative';
    if (isSigned === (base === 'simple') || names.z === '1') return subjectFor(text, reading);
  }
  return { alpha };
}
