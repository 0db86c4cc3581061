// Where the camera should be. It stays where it is whenever that will do.
import { zoomIdentity, type ZoomTransform } from 'd3';
import { around, type Box } from '../../drawing/shapes.ts';

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** The least scale at which cards can be read, and the most that is worth using. */
  readonly legible: number;
  readonly largest: number;
}

const MARGIN = 24;

export const seenThrough = ({ x, y, k }: ZoomTransform, { width, height }: Frame): Box => ({
  x: -x / k,
  y: -y / k,
  width: width / k,
  height: height / k,
});

export const contains = (outer: Box, inner: Box): boolean =>
  inner.x >= outer.x - 1 &&
  inner.y >= outer.y - 1 &&
  inner.x + inner.width <= outer.x + outer.width + 1 &&
  inner.y + inner.height <= outer.y + outer.height + 1;

const scaleToFit = (box: Box, frame: Frame): number =>
  Math.min(frame.largest, frame.width / box.width, frame.height / box.height);

/** Centred, and hanging from the top, so that a growing tree has room below. */
export function fitted(bounds: Box, frame: Frame, k = scaleToFit(bounds, frame)): ZoomTransform {
  return zoomIdentity.translate(frame.width / 2 - k * (bounds.x + bounds.width / 2), -k * bounds.y).scale(k);
}

/** The least pan that brings a box into view. */
export function revealing(box: Box, current: ZoomTransform, frame: Frame): ZoomTransform {
  const seen = seenThrough(current, frame);
  const wanted = around([box], MARGIN);
  const shift = (start: number, size: number, seenStart: number, seenSize: number) =>
    size > seenSize
      ? seenStart + seenSize / 2 - start - size / 2
      : Math.max(0, seenStart - start) + Math.min(0, seenStart + seenSize - start - size);
  return current.translate(
    shift(wanted.x, wanted.width, seen.x, seen.width),
    shift(wanted.y, wanted.height, seen.y, seen.height),
  );
}

/** A narrow tree stays near the middle, and a wide one leaves no side of the frame empty. */
function balanced(bounds: Box, current: ZoomTransform, frame: Frame): ZoomTransform {
  const seen = seenThrough(current, frame);
  const offset = seen.x + seen.width / 2 - bounds.x - bounds.width / 2;
  const slack = (seen.width - bounds.width) / 2;
  if (slack < 0) return current.translate(Math.sign(offset) * Math.max(0, Math.abs(offset) + slack), 0);
  return Math.abs(offset) > Math.min(slack, seen.width / 8) ? current.translate(offset, 0) : current;
}

/** The whole tree if it is legible so, and otherwise the part that matters, most important last. */
export function framing(
  bounds: Box,
  focus: readonly Box[],
  current: ZoomTransform | undefined,
  frame: Frame,
): ZoomTransform {
  const k = scaleToFit(bounds, frame);
  if (k >= frame.legible) {
    const willDo =
      current &&
      contains(seenThrough(current, frame), bounds) &&
      current.k > 0.8 * k &&
      current.k <= frame.largest;
    return willDo ? balanced(bounds, current, frame) : fitted(bounds, frame);
  }
  const scale = Math.min(frame.legible * 1.25, scaleToFit(around(focus.slice(-1), MARGIN), frame));
  const centred = () => fitted({ ...focus.at(-1)!, y: bounds.y }, frame, scale);
  const start = current && Math.abs(current.k - scale) < 1e-6 ? current : centred();
  return balanced(
    bounds,
    focus.reduce((view, box) => revealing(box, view, frame), start),
    frame,
  );
}
