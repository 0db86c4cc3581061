import './tree.css';
import { pointer } from 'd3';
import { FoldVertical, UnfoldVertical } from 'lucide-react';
import { memo, useId, useMemo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { describeCone } from '../../game/describe.ts';
import { connectionsOf, type Connection } from '../../drawing/tree/connections.ts';
import { layOut, type Placed } from '../../drawing/tree/layout.ts';
import { around, overlap, type Box } from '../../drawing/shapes.ts';
import type { Goal, Tower } from '../../tower/tower.ts';
import { IconButton } from '../shared/IconButton.tsx';
import { Shapes } from '../shared/Shapes.tsx';
import { CameraButtons } from './CameraButtons.tsx';
import { coneAt, isForPicture } from './events.ts';
import { FarView } from './FarView.tsx';
import { TREE_KEYS } from './keys.ts';
import { TreeItem } from './TreeItem.tsx';
import { useCamera } from './useCamera.ts';
import { useFolding } from './useFolding.ts';
import { useFrame } from './useFrame.ts';
import { useLettering } from './useLettering.ts';

/** A tree of up to this many cards is seen whole in any window. */
const MOST_ALWAYS_WHOLE = 12;
/** Up to this many cards are always drawn in full, so that a screen reader finds them all. */
const FEW_CARDS = 80;
/** With more in view, moves do not animate. */
const MOST_ANIMATED = 120;

interface Props {
  readonly tower: Tower;
  readonly goal?: Goal;
  readonly selected: number;
  /** A cone whose children should be in view too. */
  readonly latest?: number;
  /** Leave room on each card for a line of duals. */
  readonly footer?: boolean;
  /** What is added to a card, and to its description. */
  decorate?(placed: Placed): { content: ReactNode; said: string } | undefined;
  onSelect(cone: number): void;
}

const Between = memo(({ connections }: { connections: readonly Connection[] }) => (
  <g aria-hidden className="between">
    {connections.map(({ key, shapes }) => (
      <g key={key}>
        <Shapes shapes={shapes} />
      </g>
    ))}
  </g>
));

export function Tree({ tower, goal, selected, latest, footer, decorate, onSelect }: Props) {
  const id = useId();
  const subject = `${tower.base} ${tower.alpha}`;
  const { folded, fold } = useFolding(tower, selected, subject, onSelect);
  const layout = useMemo(() => layOut(tower, { goal, footer, folded }), [tower, goal, footer, folded]);
  const connections = useMemo(() => connectionsOf(tower, layout), [tower, layout]);
  const at = layout.cards.get(selected) ?? layout.cards.get(0)!;
  const scene = useMemo(() => {
    const made = latest === undefined ? [] : [latest, ...(tower.cones[latest]?.children ?? [])];
    const boxes = made.flatMap((cone) => layout.cards.get(cone) ?? []);
    const focus = boxes.length === 0 ? [at] : [around(boxes), at];
    return { subject, bounds: layout.bounds, focus, isSmall: layout.cards.size <= MOST_ALWAYS_WHOLE };
  }, [subject, tower, layout, latest, at]);
  const { frameRef, frame } = useFrame();
  const { stageRef, camera } = useCamera(frameRef, frame, scene);

  const isFew = layout.cards.size <= FEW_CARDS;
  const { region } = camera;
  const drawn = useMemo(() => {
    const isNear = (box: Box) => isFew || (region !== undefined && overlap(box, region));
    return {
      cards: [...layout.cards.values()].filter(isNear),
      connections: connections.filter(({ box }) => isNear(box)),
    };
  }, [layout, connections, region, isFew]);
  const isFar = camera.isFar && !isFew;
  const items = isFar ? [at] : drawn.cards.includes(at) ? drawn.cards : [...drawn.cards, at];
  const lettered = useLettering([at, ...items].map(({ cone }) => cone));

  const onKeyDown = (event: KeyboardEvent) => {
    const key = TREE_KEYS.find(({ keys }) => keys.includes(event.key));
    if (!key || !isForPicture(event)) return;
    event.preventDefault();
    key.run({ layout, at, camera, fold, select: (cone) => cone !== undefined && onSelect(cone) }, event.key);
  };
  const onClick = (event: MouseEvent) => {
    const cone = coneAt(event);
    if (isFar) camera.zoom(3, pointer(event, frameRef.current));
    else if (cone !== undefined) onSelect(cone);
  };

  return (
    <div className="viewport tree">
      <div
        ref={frameRef}
        role="tree"
        tabIndex={0}
        aria-label="The tower"
        aria-activedescendant={`${id}-${at.cone.id}`}
        className={items.length <= MOST_ANIMATED && isFew ? 'frame animated' : 'frame'}
        onKeyDown={onKeyDown}
        onClick={onClick}
        onDoubleClick={(event) => fold(coneAt(event))}
      >
        <svg role="none">
          <g ref={stageRef} key="stage">
            {isFar ? <FarView {...drawn} /> : <Between connections={drawn.connections} />}
            {items.map((placed) => {
              const { cone, card, x, y, depth, hidden } = placed;
              const extra = decorate?.(placed);
              return (
                <TreeItem
                  key={cone.id}
                  {...{ card, x, y }}
                  id={`${id}-${cone.id}`}
                  cone={cone.id}
                  level={depth + 1}
                  label={`${describeCone(tower, cone, goal)}${extra ? `, ${extra.said}` : ''}`}
                  isSelected={placed === at}
                  isBlank={!lettered.has(cone)}
                  isExpanded={cone.children.length > 0 ? hidden === 0 : undefined}
                >
                  {extra?.content}
                </TreeItem>
              );
            })}
          </g>
        </svg>
      </div>
      <CameraButtons camera={camera} noun="tree">
        <IconButton
          icon={at.hidden > 0 ? UnfoldVertical : FoldVertical}
          label={at.hidden > 0 ? 'Unfold this cone' : 'Fold this cone'}
          disabled={at.cone.children.length === 0}
          onClick={() => fold(at.cone.id)}
        />
      </CameraButtons>
    </div>
  );
}
