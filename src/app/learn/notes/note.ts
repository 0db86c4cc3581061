import type { ComponentType } from 'react';

export interface Note {
  /** For links. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly Content: ComponentType;
}
