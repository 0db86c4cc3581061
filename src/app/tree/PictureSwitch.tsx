import type { Picture } from '../../game/link.ts';
import { Choice } from '../shared/Choice.tsx';
import { usePosition } from '../state/game.ts';
import { useOffers } from '../state/offers.ts';
import { hasPoints, showPicture, usePicture } from '../state/place.ts';

export function PictureSwitch() {
  const canShowPoints = hasPoints(usePosition());
  const picture = usePicture();
  const offers = useOffers();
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
  const isOffered = (value: Picture) =>
    value === picture || offers(value === 'points' ? 'midpoint' : 'pictures');
  if (picture === 'steps' && !offers('pictures')) return null;
  const offered = options.filter(({ value }) => value === 'steps' || isOffered(value));
  return <Choice<Picture> label="Picture" options={offered} value={picture} onChange={showPicture} />;
}
