import { useEffect } from 'react';
import { create } from 'zustand';
import { writeMoves } from '../../game/moves.ts';
import type { Move } from '../../tower/tower.ts';

/** The move in the inspector, as text, for a level that waits for it. */
export const useDraftText = create<string>(() => '');

export function useDrafted(move: Move | undefined): void {
  const text = writeMoves(move ? [move] : []);
  useEffect(() => useDraftText.setState(text, true), [text]);
}
