import '../tree/tree.css';
import './tower.css';
import { pointer } from 'd3';
import { memo, useId, useMemo, type KeyboardEvent, type MouseEvent } from 'react';
import { overlap, type Box } from '../../drawing/shapes.ts';
import { layOutTower, type TowerLayout } from '../../drawing/tower/layout.ts';
import type { Part } from '../../drawing/tower/part.ts';
import { isLeaf } from '../../tower/leaves.ts';
import { resolve, type Goal, type Tower } from '../../tower/tower.ts';
import { Shapes } from '../shared/Shapes.tsx';
import { CameraButtons } from '../tree/CameraButtons.tsx';
import { coneAt, isForPicture } from '../tree/events.ts';
import { useCamera } from '../tree/useCamera.ts';
import { useFrame } from '../tree/useFrame.ts';
import { FarTower } from './FarTower.tsx';

/** Up to this many lines are always drawn in full, so that a screen reader finds them all. */
const FEW_LINES = 60;
const NOTHING: TowerLayout = {
  lines: [],
  vertices: [],
  arrows: [],
  bounds: { x: 0, y: 0, width: 1, height: 1 },
};
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 };
const ZOOMS: Record<string, number> = { '+': 1, '=': 1, '-': -1 };

interface Props {
  readonly tower: Tower;
  readonly goal?: Goal;
  readonly selected: number;
  onSelect(cone: number): void;
}

const PartShapes = memo(({ part }: { part: Part }) => <Shapes shapes={part.shapes()} />);

const Halo = ({ box: { x, y, width, height } }: { box: Box }) => (
  <rect className="halo" x={x - 5} y={y - 4} width={width + 10} height={height + 8} rx={10} />
);

/** A cone that has been rewritten has no line, but the variable that it bounds has. */
function lineOf({ lines }: TowerLayout, tower: Tower, selected: number) {
  const base = resolve(tower, tower.cones[selected].base);
  const heir = tower.cones.find((cone) => cone.base === base && isLeaf(cone))?.id;
  return (
    lines.find(({ cone }) => cone === selected) ?? lines.find(({ cone }) => cone === heir) ?? lines.at(0)
  );
}

/** The inequalities of a tower, beside their graph. */
export function TowerPicture({ tower, goal, selected, onSelect }: Props) {
  const id = useId();
  const { frameRef, frame } = useFrame();
  const layout = useMemo(() => (frame ? layOutTower(tower, goal, frame) : NOTHING), [tower, goal, frame]);
  const at = lineOf(layout, tower, selected);
  const scene = useMemo(
    () => ({
      subject: `${tower.base} ${tower.alpha}`,
      bounds: layout.bounds,
      focus: [at?.box ?? layout.bounds],
      isCentred: true,
    }),
    [tower, layout, at],
  );
  const { stageRef, camera } = useCamera(frameRef, frame, scene);

  const isFew = layout.lines.length <= FEW_LINES;
  const isFar = camera.isFar && !isFew;
  const isNear = ({ box }: Part) =>
    isFew || (!isFar && camera.region !== undefined && overlap(box, camera.region));
  // The power cone is at the top of every tower, and is not news.
  const marked = at?.cone === 0 ? undefined : at?.cone;

  const onKeyDown = (event: KeyboardEvent) => {
    const { key } = event;
    if (!isForPicture(event) || !at) return;
    if (key in STEPS) onSelect((layout.lines[layout.lines.indexOf(at) + STEPS[key]] ?? at).cone);
    else if (key in ZOOMS) camera.zoom(ZOOMS[key]);
    else if (key === '0') camera.fit();
    else return;
    event.preventDefault();
  };
  const onClick = (event: MouseEvent) => {
    const cone = coneAt(event);
    if (isFar) camera.zoom(3, pointer(event, frameRef.current));
    else if (cone !== undefined) onSelect(cone);
  };

  return (
    <div className="viewport tower-picture">
      <div
        ref={frameRef}
        role="listbox"
        tabIndex={0}
        aria-label="The inequalities of the tower"
        aria-activedescendant={at && `${id}-${at.cone}`}
        className="frame"
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <svg role="none">
          <g ref={stageRef}>
            <g aria-hidden>
              {isFar && <FarTower layout={layout} />}
              {layout.claim && !isFar && <PartShapes part={layout.claim} />}
              {layout.arrows.filter(isNear).map((part) => (
                <g key={part.key} className={part.cone === marked ? 'marked arrow' : 'arrow'}>
                  <PartShapes part={part} />
                </g>
              ))}
              {layout.vertices.filter(isNear).map((part) => (
                <g key={part.key} className="vertex" data-cone={part.cone}>
                  {marked !== undefined && part.cone === marked && <Halo box={part.box} />}
                  <PartShapes part={part} />
                </g>
              ))}
            </g>
            {layout.lines
              .filter((line) => line === at || isNear(line))
              .map((line) => (
                <g
                  key={line.key}
                  id={`${id}-${line.cone}`}
                  role="option"
                  aria-label={line.label}
                  aria-selected={line === at}
                  data-cone={line.cone}
                >
                  <Halo box={line.box} />
                  <PartShapes part={line} />
                </g>
              ))}
          </g>
        </svg>
      </div>
      <CameraButtons camera={camera} noun="tower" />
    </div>
  );
}
