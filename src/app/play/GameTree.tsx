import { labelOf } from '../../tower/names.ts';
import { latestCone, pick, selectedCone, useGame, usePosition, useTower } from '../state/game.ts';
import { useHint } from '../state/hints.ts';
import { sharesIn } from '../state/twins.ts';
import { Badge } from '../tree/CardView.tsx';
import { Tree } from '../tree/Tree.tsx';

export function GameTree() {
  const [tower, { goal }, selected] = [useTower(), usePosition(), useGame(selectedCone)];
  const latest = useGame(latestCone);
  const hinted = useHint(({ grade, advice }) => (grade === 'idea' ? undefined : advice?.move?.cone));
  const badgeOf = (cone: number) => {
    const twin = sharesIn(tower).get(cone)?.twin;
    return cone === hinted ? 'play here' : twin === undefined ? undefined : `twin of ${labelOf(tower, twin)}`;
  };
  return (
    <Tree
      {...{ tower, goal, selected, latest }}
      onSelect={pick}
      decorate={({ cone, card }) => {
        const said = badgeOf(cone.id);
        return said ? { said, content: <Badge card={card} text={said} /> } : undefined;
      }}
    />
  );
}
