// Where the camera should be. It stays where it is whenever that will do.
import { zoomIdentity, type ZoomTransform } from 'd3';
import type { Frame } from '../../drawing/frame.ts';
import { around, type Box } from '../../drawing/shapes.ts';

export interface Scene {
  /** What the picture is of. A new one takes the camera back from the user. */
  readonly subject: string;
  readonly bounds: Box;
  /** What should be seen if not all can be, the most important last. */
  readonly focus: readonly Box[];
  /** It is shown whole however small that makes it, except to a room. */
  readonly isSmall?: boolean;
  /** A tree hangs from the top instead, so that it has room to grow. */
  readonly isCentred?: boolean;
}

const MARGIN = 18;
/** A picture that cannot be whole is shown this much larger than is just legible. */
const COMFORT = 1.5;
/** A view that could be only this much closer stays as it is. */
const WORTH_A_ZOOM = 1.12;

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

export function fitted(
  { bounds, isCentred }: Scene,
  frame: Frame,
  k = scaleToFit(bounds, frame),
): ZoomTransform {
  const above = isCentred ? Math.max(0, frame.height - k * bounds.height) / 2 : 0;
  return zoomIdentity
    .translate(frame.width / 2 - k * (bounds.x + bounds.width / 2), above - k * bounds.y)
    .scale(k);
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

/** Undoes a pan that shows nothing above the picture, or below it. */
function withinHeight(bounds: Box, current: ZoomTransform, frame: Frame): ZoomTransform {
  const seen = seenThrough(current, frame);
  const top = Math.max(bounds.y, Math.min(seen.y, bounds.y + bounds.height - seen.height));
  return current.translate(0, seen.y - top);
}

/** The whole scene if it is legible so, and otherwise the part that matters. */
export function framing(scene: Scene, current: ZoomTransform | undefined, frame: Frame): ZoomTransform {
  const { bounds, focus } = scene;
  const k = scaleToFit(bounds, frame);
  if (k >= frame.legible || (scene.isSmall && !frame.isProjected)) {
    const willDo =
      current &&
      !scene.isCentred &&
      contains(seenThrough(current, frame), bounds) &&
      current.k > Math.max(k / WORTH_A_ZOOM, frame.legible) &&
      current.k <= frame.largest;
    return willDo ? balanced(bounds, current, frame) : fitted(scene, frame);
  }
  const scale = frame.isProjected
    ? frame.legible
    : Math.min(frame.legible * COMFORT, scaleToFit(around(focus.slice(-1), MARGIN), frame));
  const centred = () =>
    fitted({ ...scene, bounds: { ...focus.at(-1)!, y: bounds.y }, isCentred: false }, frame, scale);
  const start = current && Math.abs(current.k - scale) < 1e-6 ? current : centred();
  const revealed = focus.reduce((view, box) => revealing(box, view, frame), start);
  return withinHeight(bounds, balanced(bounds, revealed, frame), frame);
}
