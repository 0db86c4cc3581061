// What a position keeps of the text that it was started from.
import { InputError } from '../cone/input-error.ts';
import { quoted } from '../cone/quoted.ts';
import type { Weights } from '../cone/weights.ts';
import type { Reading } from '../notation/read-alpha.ts';
import type { Subject } from './position.ts';

/** `alpha` is the reading's own, or another approximation of what was typed. */
export function subjectFor(text: string, reading: Reading, alpha: Weights = reading.alpha): Subject {
  const { approximate, needsNorm, names, inequality } = reading;
  const typed = text.trim();
  const isOwn = alpha.join() === reading.alpha.join();
  if (alpha.length !== reading.alpha.length || (inequality && !approximate && !isOwn))
    throw new InputError(`α cannot be an approximation of ${quoted(typed)}.`);
  return {
    alpha,
    approximates: approximate || !isOwn ? typed : undefined,
    ...((needsNorm || names) && { typed, needsNorm, names, inequality }),
  };
}
