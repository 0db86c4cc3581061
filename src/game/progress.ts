import * as v from 'valibot';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

export const MAX_STARS = 3;

/** By the name of a level. */
export type Stars = Readonly<Record<string, number>>;

const FORMAT: Format<{ stars: Stars }> = {
  name: 'tower-tycoon-progress',
  noun: 'record of progress',
  version: 1,
  schema: v.object({
    stars: v.record(v.string(), v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_STARS))),
  }),
};

export const writeProgress = (stars: Stars): string => writeVersioned(FORMAT, { stars });

export const readProgress = (text: string): Stars => readVersioned(FORMAT, text).stars;

/** The better result on each level, so that two tabs never undo each other's progress. */
export const bestOf = (a: Stars, b: Stars): Stars =>
  Object.fromEntries(Object.keys({ ...a, ...b }).map((name) => [name, Math.max(a[name] ?? 0, b[name] ?? 0)]));
