import { useState } from 'react';
import type { Tower } from '../../tower/tower.ts';

const NONE: ReadonlySet<number> = new Set();

/** The cones that are folded. One opens by itself when the selection goes inside it, or its move is taken back. */
export function useFolding(
  tower: Tower,
  selected: number,
  subject: string,
  onSelect: (cone: number) => void,
) {
  const [state, setState] = useState({ subject, folded: NONE });
  const above = new Set<number>();
  if (state.folded.size > 0)
    for (let id = tower.cones[selected]?.parent; id !== undefined; id = tower.cones[id].parent) above.add(id);
  const kept = [...state.folded].filter(
    (id) => state.subject === subject && !above.has(id) && tower.cones[id]?.children.length > 0,
  );
  if (kept.length < state.folded.size) setState({ subject, folded: new Set(kept) });

  const fold = (cone: number | undefined) => {
    if (cone === undefined || tower.cones[cone].children.length === 0) return;
    const folded = new Set(state.folded);
    if (folded.has(cone)) folded.delete(cone);
    else folded.add(cone);
    onSelect(cone);
    setState({ subject, folded });
  };
  return { folded: kept.length < state.folded.size ? NONE : state.folded, fold };
}
