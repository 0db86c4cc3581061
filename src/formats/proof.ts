// What `decompose --prove` and `--all` add to a decomposition.
import { counted } from '../cone/counted.ts';
import { chainOf, ruledOutBy, type RuledOut } from '../minimality/lower-bound.ts';
import type { Reading } from '../notation/read-alpha.ts';
import { BEST } from '../strategies/index.ts';
import type { Listing, Proved } from '../strategies/prove.ts';
import { decompositionJson, decompositionText, type DecompositionJson } from './decomposition.ts';

export interface ProvedJson extends DecompositionJson {
  /** Each size that the exhaustive search ruled out, and the partial graphs that it looked at. */
  readonly ruledOut: RuledOut[];
  /** Only with `all`: the minimal towers, up to renaming. */
  readonly towers?: Pick<DecompositionJson, 'cones' | 'moves'>[];
  /** Only with `all`: false if that list is cut short. */
  readonly complete?: boolean;
}

export function provedJson(reading: Reading, proved: Proved): ProvedJson {
  const { game, bound, listing } = proved;
  const json = (result: Proved) => decompositionJson(reading, game.base, BEST.name, result);
  return {
    ...json(proved),
    ruledOut: ruledOutBy(bound),
    ...(listing && {
      towers: listing.towers.map(json).map(({ cones, moves }) => ({ cones, moves })),
      complete: listing.isComplete,
    }),
  };
}

function listingHeading({ towers, isComplete }: Listing): string {
  const listed = `${counted(towers.length, 'minimal tower')}, up to renaming`;
  if (isComplete) return `${listed}. There is no other.`;
  if (towers.length === 0) return 'No minimal tower is listed, since the minimum is not settled.';
  return `${listed}. This list is cut short: there may be more.`;
}

export function provedText(reading: Reading, proved: Proved): string {
  const { game, bound, listing } = proved;
  const { alpha, names, inequality } = reading;
  const linesOf = (result: Proved) =>
    decompositionText(
      alpha,
      game.base,
      BEST.name,
      { ...result, tower: { ...result.tower, names } },
      { inequality },
    ).split('\n');
  const reasons = chainOf(bound).map(({ reason }) => reason);
  const [heading, ...cones] = linesOf(proved);
  if (!listing?.towers.length)
    return [heading, ...cones, ...reasons, ...(listing ? [listingHeading(listing)] : [])].join('\n');
  const towers = listing.towers.flatMap((tower, i) => ['', `Tower ${i + 1}`, ...linesOf(tower).slice(1)]);
  return [heading, ...reasons, listingHeading(listing), ...towers].join('\n');
}
