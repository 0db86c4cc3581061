// What the user has typed and chosen in Compare's families. A list can be too long for a link.
import * as v from 'valibot';
import { STRATEGY_CHOICES } from '../strategies/index.ts';
import { readVersioned, writeVersioned, type Format } from './versioned.ts';

export const LEAST_SUM = 6;
export const LARGEST_SUM = 64;

export interface FamilySettings {
  /** By the name of a family that takes a text. */
  readonly texts: Readonly<Record<string, string>>;
  /** Of the three weights in the triangle. */
  readonly sum: number;
  /** The one that colours the triangle. */
  readonly strategy: string;
}

const FORMAT: Format<FamilySettings> = {
  name: 'tower-tycoon-families',
  noun: 'record of families',
  version: 1,
  schema: v.object({
    texts: v.record(v.string(), v.string()),
    sum: v.pipe(v.number(), v.integer(), v.minValue(LEAST_SUM), v.maxValue(LARGEST_SUM)),
    strategy: v.picklist(STRATEGY_CHOICES.map(({ name }) => name)),
  }),
};

export const writeFamilySettings = (settings: FamilySettings): string => writeVersioned(FORMAT, settings);

export const readFamilySettings = (text: string): FamilySettings => readVersioned(FORMAT, text);
