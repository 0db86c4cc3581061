import type { Picture } from '../../game/link.ts';
import { Choice } from '../shared/Choice.tsx';
import { usePosition } from '../state/game.ts';
import { hasPoints, showPicture, usePicture } from '../state/place.ts';

export function PictureSwitch() {
  const canShowPoints = hasPoints(usePosition());
  const options = [
    { value: 'steps', title: 'Steps', help: 'The tree of rewritings' },
    { value: 'tower', title: 'Tower', help: 'The inequalities that you have so far, and their graph' },
    {
      value: 'points',
      title: 'Points',
      help: canShowPoints
        ? 'Each variable as a point, midway between two others'
        : 'Only for two or three weights',
      disabled: !canShowPoints,
    },
  ] as const;
  return <Choice<Picture> label="Picture" options={options} value={usePicture()} onChange={showPicture} />;
}
