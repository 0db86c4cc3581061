import { grouped } from '../../cone/counted.ts';
import { InputError } from '../../cone/input-error.ts';

export const MAX_MODEL_LENGTH = 100_000;
export const MAX_TERMS = 2000;

export function checkLength(text: string): void {
  if (text.length > MAX_MODEL_LENGTH)
    throw new InputError(
      `The model has ${grouped(text.length)} characters, and the limit is 100 kB. A larger problem comes as CBF.`,
    );
}
