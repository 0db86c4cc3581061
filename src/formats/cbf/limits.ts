import { InputError } from '../../cone/input-error.ts';

export const MAX_MEGABYTES = 20;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
/** Of variables, and of rows. */
export const MAX_SIZE = 200_000;

export function checkBytes(bytes: number): void {
  if (bytes > MAX_BYTES)
    throw new InputError(`The file holds more than ${MAX_MEGABYTES} MB of text, which is the limit.`);
}
