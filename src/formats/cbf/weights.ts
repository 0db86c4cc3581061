import { orRefusal, InputError } from '../../cone/input-error.ts';
import { readWeights } from '../../notation/read-alpha.ts';
import type { PowerBlock } from '../../solve/problem.ts';
import type { WeightList } from './blocks.ts';
import { faultAt } from './lines.ts';

type ConeWeights = Pick<PowerBlock, 'alpha' | 'approximation'>;

const MAX_NOTES = 10;

/** Reads a vector of weights when a cone first asks for it, and equal vectors once: approximating takes time. */
export class WeightReader {
  private readonly tolerance: number | undefined;
  private readonly known = new Map<string, ConeWeights>();
  private readonly remarks: string[] = [];
  private worstError = 0;

  constructor(tolerance?: number) {
    this.tolerance = tolerance;
  }

  read({ line, entries }: WeightList): ConeWeights {
    const key = entries.join();
    const earlier = this.known.get(key);
    if (earlier) return earlier;
    const reading = orRefusal(() => readWeights(entries, this.tolerance));
    if (reading instanceof InputError) throw faultAt(line, reading.message);
    const { alpha, approximate, error, notes } = reading;
    if (entries.length > 1) this.remarks.push(...notes.map((note) => `Line ${line}: ${note}`));
    this.worstError = Math.max(this.worstError, error);
    const weights = { alpha, ...(approximate && { approximation: { given: entries, error } }) };
    this.known.set(key, weights);
    return weights;
  }

  /** How weights were read, where that is not plain. */
  notes(): string[] {
    const more = this.remarks.length - MAX_NOTES;
    if (more <= 1) return this.remarks;
    const bound =
      this.worstError > 0 ? ` No αᵢ/S is off by more than ${this.worstError.toExponential(1)}.` : '';
    return [...this.remarks.slice(0, MAX_NOTES), `There are ${more} more such notes.${bound}`];
  }
}
