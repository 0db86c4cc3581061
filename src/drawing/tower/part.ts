import type { Box, Shape } from '../shapes.ts';

/** A piece of the Tower picture. Its shapes are made only if it is seen. */
export interface Part {
  readonly key: string;
  readonly box: Box;
  /** The cone that it belongs to. */
  readonly cone?: number;
  shapes(): Shape[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A group of parts whose size is known before it has a place. */
export interface Block<Parts> extends Size {
  place(x: number, y: number): Parts;
}
