import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Frame } from '../../drawing/frame.ts';
import { useScreen } from '../state/place.ts';

/** Scales, for type of the usual size. At 1, the maths is 24 px and nothing is under 14 px. */
const AT_A_DESK = { legible: 0.5, largest: 1.25 };
/** The least is a hair over 1, so that rounding takes no text under its size. */
const ON_A_PROJECTOR = { legible: 1.001, largest: 1.45, width: 1280, height: 720 };
/** A narrower window is a phone that follows the talk. */
const NARROWEST_PROJECTOR = 900;
const NARROWEST_CARD = 330;

interface Measures {
  readonly width: number;
  readonly height: number;
  /** The page's type over its usual size. */
  readonly type: number;
  /** The window over a small projector, or 0 if it is too narrow to be one. */
  readonly projector: number;
}

function measure({ clientWidth: width, clientHeight: height }: HTMLElement): Measures {
  const type = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
  const ratio = Math.min(innerWidth / ON_A_PROJECTOR.width, innerHeight / ON_A_PROJECTOR.height);
  return { width, height, type, projector: innerWidth < NARROWEST_PROJECTOR ? 0 : Math.max(1, ratio) };
}

function frameOf({ width, height, type, projector }: Measures, isPresenting: boolean): Frame {
  if (isPresenting && projector > 0) {
    const { legible, largest } = ON_A_PROJECTOR;
    return { width, height, legible: legible * projector, largest: largest * projector, isProjected: true };
  }
  const legible = AT_A_DESK.legible * type;
  const largest = Math.max(legible, Math.min(AT_A_DESK.largest * type, width / NARROWEST_CARD));
  return { width, height, legible, largest };
}

/** The frame of a picture, once it is on the page. Measuring forces a layout, so it is done only on a resize. */
export function useFrame() {
  const frameRef = useRef<HTMLDivElement>(null);
  const [measures, setMeasures] = useState<Measures>();
  const isPresenting = useScreen((screen) => screen.isPresenting);
  useLayoutEffect(() => {
    const element = frameRef.current!;
    const update = () => {
      const next = measure(element);
      if (next.width > 0 && next.height > 0)
        setMeasures((last) => (JSON.stringify(last) === JSON.stringify(next) ? last : next));
    };
    update();
    const observer = new ResizeObserver(update);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const frame = useMemo(() => measures && frameOf(measures, isPresenting), [measures, isPresenting]);
  return { frameRef, frame };
}
