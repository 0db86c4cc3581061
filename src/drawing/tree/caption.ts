// The words under a card, on the edge that its move made.
import { betaOf, currentLabel, ruleLabel, shortTuple } from '../../game/describe.ts';
import { labelOf } from '../../tower/names.ts';
import type { Cone, SplitMove, Tower } from '../../tower/tower.ts';

export const CAPTION = { size: 18, height: 24, gap: 4 };
const LONGEST = 60;
/** A longer β cannot be short enough, and is not worked out. */
const MOST_ENTRIES = 16;

/** "split by (1, 2, 0)" if that is short, or else what it takes: "split off 1 of x₃, 1 of x₁₇". */
function splitCaption(tower: Tower, cone: Cone, move: SplitMove): string {
  const { parts } = move;
  const texts = [];
  if (cone.terms.length * parts.length <= MOST_ENTRIES)
    texts.push(`split by ${parts.map((part) => shortTuple(betaOf(cone, part), MOST_ENTRIES)).join(' and ')}`);
  if (parts.length === 1 && parts[0].length <= MOST_ENTRIES) {
    const taken = parts[0].map(
      ({ entry, weight }) => `${weight.toFraction()} of ${currentLabel(tower, cone.terms[entry].variable)}`,
    );
    texts.push(`split off ${taken.join(', ')}`);
  }
  return texts.find((text) => text.length <= LONGEST) ?? ruleLabel(move);
}

export function captionOf(tower: Tower, cone: Cone): string | undefined {
  const { move, base } = cone;
  if (move?.rule === 'split') return splitCaption(tower, cone, move);
  if (move?.rule !== 'share') return move && ruleLabel(move);
  const text = `share: ${labelOf(tower, base)} = ${currentLabel(tower, base)}`;
  return text.length <= LONGEST ? text : ruleLabel(move);
}
