import { interpolate, select, zoom, zoomTransform, type D3ZoomEvent, type ZoomTransform } from 'd3';
import { useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Frame } from '../../drawing/frame.ts';
import { around, type Box } from '../../drawing/shapes.ts';
import { useScreen } from '../state/place.ts';
import { contains, fitted, framing, revealing, seenThrough, type Scene } from './framing.ts';

const GLIDE_MILLISECONDS = 280;
const ZOOM_STEP = 1.4;
const LEAST_DETAILED_SCALE = 0.3;

export interface Camera {
  /** What must be drawn: somewhat more than is seen, so that most of a pan needs no new drawing. */
  readonly region?: Box;
  /** Too far away to read a card. */
  readonly isFar: boolean;
  fit(): void;
  zoom(steps: number, towards?: [number, number]): void;
}

/** In someone else's page, the wheel and one finger scroll that page. A pinch arrives as Ctrl and the wheel. */
function isForCamera(event: MouseEvent | TouchEvent): boolean {
  const { isEmbedded } = useScreen.getState();
  if ('touches' in event) return !isEmbedded || event.touches.length > 1;
  if (event.type === 'wheel') return !isEmbedded || event.ctrlKey;
  return !event.ctrlKey && event.button === 0;
}

/** Zoom and pan. Until the user takes the camera, it keeps the scene in view. A new subject takes it back. */
export function useCamera(
  frameRef: RefObject<HTMLDivElement | null>,
  frame: Frame | undefined,
  scene: Scene,
) {
  const stageRef = useRef<SVGGElement>(null);
  const [behaviour] = useState(() =>
    zoom<HTMLDivElement, unknown>()
      .scaleExtent([0.002, 5])
      .interpolate(interpolate)
      .clickDistance(5)
      .filter(isForCamera),
  );
  const [shot, setShot] = useState<Pick<Camera, 'region' | 'isFar'>>({ isFar: false });
  const memory = useRef({
    subject: '',
    isTaken: false,
    shot,
    target: undefined as ZoomTransform | undefined,
    frame: undefined as Frame | undefined,
  });

  const glide = (target: ZoomTransform, atOnce = false) => {
    const element = select(frameRef.current!).interrupt();
    memory.current.target = target;
    if (atOnce || matchMedia('(prefers-reduced-motion: reduce)').matches)
      element.call(behaviour.transform, target);
    else element.transition().duration(GLIDE_MILLISECONDS).call(behaviour.transform, target);
  };

  const follow = useEffectEvent(() => {
    if (!frame) return;
    const isNew = memory.current.subject !== scene.subject;
    const isResize = memory.current.frame !== frame;
    const isTaken = memory.current.isTaken && !isNew && !frame.isProjected;
    const target = isNew || isResize ? undefined : memory.current.target;
    Object.assign(memory.current, { subject: scene.subject, frame, isTaken });
    behaviour.extent([
      [0, 0],
      [frame.width, frame.height],
    ]);
    if (isTaken) glide(revealing(scene.focus.at(-1)!, zoomTransform(frameRef.current!), frame), isResize);
    else glide(framing(scene, target, frame), isNew);
  });

  const onZoom = useEffectEvent(({ transform, sourceEvent }: D3ZoomEvent<HTMLDivElement, unknown>) => {
    stageRef.current?.setAttribute('transform', transform.toString());
    if (!memory.current.frame) return;
    if (sourceEvent) memory.current.isTaken = true;
    const seen = seenThrough(transform, memory.current.frame);
    const isFar = transform.k < LEAST_DETAILED_SCALE;
    const { region, isFar: wasFar } = memory.current.shot;
    if (region && isFar === wasFar && contains(region, seen) && region.width < 2.5 * seen.width) return;
    memory.current.shot = { region: around([seen], seen.width / 12), isFar };
    setShot(memory.current.shot);
  });

  useLayoutEffect(() => {
    const element = frameRef.current!;
    select(element)
      .call(behaviour.on('zoom', (event) => onZoom(event)))
      .on('dblclick.zoom', null);
    return () => void select(element).interrupt().on('.zoom', null);
  }, [behaviour, frameRef]);
  useLayoutEffect(() => follow(), [scene, frame]);

  const camera: Camera = {
    ...shot,
    fit() {
      if (!frame) return;
      const whole = fitted(scene, frame);
      memory.current.isTaken = whole.k < frame.legible && !scene.isSmall;
      glide(whole);
    },
    zoom(steps, towards) {
      memory.current.isTaken = true;
      select(frameRef.current!)
        .interrupt()
        .call(behaviour.scaleBy, ZOOM_STEP ** steps, towards);
    },
  };
  return { stageRef, camera };
}
