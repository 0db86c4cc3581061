import { interpolate, select, zoom, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { around, type Box } from '../../drawing/shapes.ts';
import { contains, fitted, framing, revealing, seenThrough, type Frame } from './framing.ts';

const GLIDE_MILLISECONDS = 280;
const ZOOM_STEP = 1.4;
const LEAST_DETAILED_SCALE = 0.36;

export interface Camera {
  /** What must be drawn: somewhat more than is seen, so that most of a pan needs no new drawing. */
  readonly region?: Box;
  /** Too far away to read a card. */
  readonly isFar: boolean;
  fit(): void;
  zoom(steps: number, towards?: [number, number]): void;
}

function frameOf({ clientWidth: width, clientHeight: height }: HTMLElement): Frame {
  const type = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const emphasis = document.querySelector('.presenting') ? 1.4 : 1;
  return {
    width,
    height,
    legible: 0.5 * type * emphasis,
    largest: Math.min(1.25 * type * emphasis, width / 330),
  };
}

/** Zoom and pan. Until the user takes the camera, it keeps the tree in view. A new `subject` takes it back. */
export function useCamera(bounds: Box, focus: readonly Box[], subject: string) {
  const frameRef = useRef<HTMLDivElement>(null);
  const stageRef = useRef<SVGGElement>(null);
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>().scaleExtent([0.002, 5]).interpolate(interpolate).clickDistance(5),
  );
  const [shot, setShot] = useState<Pick<Camera, 'region' | 'isFar'>>({ isFar: false });
  const memory = useRef({
    subject: '',
    isTaken: false,
    shot,
    target: undefined as ZoomTransform | undefined,
    frame: undefined as Frame | undefined,
  });
  // Measuring makes the browser lay out the page there and then, so it is done only on a resize.
  const measured = () => (memory.current.frame ??= frameOf(frameRef.current!));

  const glide = (target: ZoomTransform, atOnce = false) => {
    const frame = select(frameRef.current!).interrupt();
    memory.current.target = target;
    if (atOnce || matchMedia('(prefers-reduced-motion: reduce)').matches)
      frame.call(behaviour.transform, target);
    else frame.transition().duration(GLIDE_MILLISECONDS).call(behaviour.transform, target);
  };

  const follow = useEffectEvent((isResize: boolean) => {
    if (isResize) memory.current.frame = undefined;
    const frame = measured();
    const isNew = memory.current.subject !== subject;
    if (frame.width === 0 || frame.height === 0) return;
    behaviour.extent([
      [0, 0],
      [frame.width, frame.height],
    ]);
    if (isNew) Object.assign(memory.current, { subject, isTaken: false, target: undefined });
    const { isTaken, target } = memory.current;
    if (isTaken) glide(revealing(focus.at(-1)!, zoomTransform(frameRef.current!), frame), isResize);
    else glide(framing(bounds, focus, isResize ? undefined : target, frame), isNew);
  });

  const onZoom = useEffectEvent(({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
    stageRef.current?.setAttribute('transform', transform.toString());
    if (!frameRef.current) return;
    if (sourceEvent) memory.current.isTaken = true;
    const seen = seenThrough(transform, measured());
    const isFar = transform.k < LEAST_DETAILED_SCALE;
    const { region, isFar: wasFar } = memory.current.shot;
    if (region && isFar === wasFar && contains(region, seen) && region.width < 2.5 * seen.width) return;
    setShot((memory.current.shot = { region: around([seen], seen.width / 5), isFar }));
  });

  useLayoutEffect(() => {
    const element = frameRef.current!;
    select(element)
      .call(behaviour.on('zoom', (event) => onZoom(event)))
      .on('dblclick.zoom', null);
    return () => void select(element).interrupt().on('.zoom', null);
  }, [behaviour, frameRef]);
  useLayoutEffect(() => follow(false), [bounds, focus, subject]);
  useEffect(() => {
    const observer = new ResizeObserver(() => frameRef.current && follow(true));
    observer.observe(frameRef.current!);
    return () => observer.disconnect();
  }, [frameRef]);

  const camera: Camera = {
    ...shot,
    fit() {
      const whole = fitted(bounds, measured());
      memory.current.isTaken = whole.k < measured().legible;
      glide(whole);
    },
    zoom(steps, towards) {
      memory.current.isTaken = true;
      select(frameRef.current!)
        .interrupt()
        .call(behaviour.scaleBy, ZOOM_STEP ** steps, towards);
    },
  };
  return { frameRef, stageRef, camera };
}
