import type { Cone, Tower } from '../../tower/tower.ts';
import type { Draft } from './draft.ts';

export interface EditorProps {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly draft: Draft;
  onChange(changes: Partial<Draft>): void;
}
