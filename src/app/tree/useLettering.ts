import { useEffect, useState } from 'react';
import type { Cone } from '../../tower/tower.ts';

const LABELS_A_FRAME = 150;
const MOST_LABELS_OF_A_CARD = 28;

const labelsOf = (cone: Cone): number => Math.min(MOST_LABELS_OF_A_CARD, cone.terms.length + 3);

/** Browsers set SVG text slowly, so many new cards get theirs over a few frames. Returns those that have it. */
export function useLettering(cones: readonly Cone[]): ReadonlySet<Cone> {
  const [before, setBefore] = useState<ReadonlySet<Cone>>(() => new Set());
  const lettered = new Set<Cone>();
  let left = LABELS_A_FRAME;
  for (const cone of cones) {
    if (!before.has(cone)) left -= labelsOf(cone);
    if (before.has(cone) || left >= 0) lettered.add(cone);
  }

  const hasGrown = left < LABELS_A_FRAME;
  useEffect(() => {
    if (!hasGrown) return;
    const frame = requestAnimationFrame(() => setTimeout(() => setBefore(lettered)));
    return () => cancelAnimationFrame(frame);
  });
  return lettered;
}
