import * as notation from '../notation/read-alpha.ts';
import { entriesOf, optionsOf } from './checks.ts';

/** As it would be typed, or entry by entry. */
export type Alpha = string | readonly (number | bigint | string)[];

/** Reads α as people type or paste it. What cannot be read, or could be read two ways, throws an InputError. */
export function readAlpha(alpha: Alpha, options?: notation.ReadOptions): notation.Reading {
  const { tolerance } = optionsOf(options);
  return typeof alpha === 'string'
    ? notation.readAlpha(alpha, { tolerance })
    : notation.readWeights(entriesOf(alpha), tolerance);
}
