import { describeMove } from '../../game/describe.ts';
import { halvingText } from '../../game/midpoint/words.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { usePicture } from '../state/place.ts';

/** The move that was played on this cone, in the words of the picture on the stage. */
export function MoveText({ tower, cone }: { tower: Tower; cone: Cone }) {
  const asMidpoint = usePicture() === 'points' ? halvingText(tower, cone) : undefined;
  return <Subscripted>{asMidpoint ?? describeMove(tower, cone.move!)}</Subscripted>;
}
