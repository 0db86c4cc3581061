import type { Cone, Tower } from '../../tower/tower.ts';
import type { Draft } from './draft.ts';

export interface EditorProps {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly draft: Draft;
  /** What was typed is no legal move, and no beginning of one. */
  readonly isWrong: boolean;
  onChange(changes: Partial<Draft>): void;
}
