import type { Box, Point, Shape } from './shapes.ts';

/** A whole picture, for an export. */
export interface Drawing {
  readonly bounds: Box;
  /** In the order of drawing, each with the origin of its shapes. */
  readonly layers: readonly { readonly origin: Point; readonly shapes: readonly Shape[] }[];
}
