import './compare.css';
import { Families } from './Families.tsx';
import { ThisAlpha } from './ThisAlpha.tsx';
import { allowsHints, usePosition } from '../state/game.ts';

export default function CompareView() {
  if (!allowsHints(usePosition()))
    return <p className="page">Strategies are switched off in a challenge. Enter an α to leave it.</p>;
  return (
    <div className="page stack">
      <ThisAlpha />
      <Families />
    </div>
  );
}
