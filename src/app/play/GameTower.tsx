import { TowerPicture } from '../tower/TowerPicture.tsx';
import { pick, selectedCone, useGame, usePosition, useTower } from '../state/game.ts';

export default function GameTower() {
  const tower = useTower();
  const { goal } = usePosition();
  const selected = useGame(selectedCone);
  return <TowerPicture {...{ tower, goal, selected }} onSelect={pick} />;
}
