import { memo, useDeferredValue, useMemo } from 'react';
import { lastStep } from '../../game/describe.ts';
import { labelOf } from '../../tower/names.ts';
import { latestCone, pick, selectedCone, useGame, usePosition, useTower } from '../state/game.ts';
import { useHint } from '../state/hints.ts';
import { sharesIn } from '../../game/shares.ts';
import { useScreen } from '../state/place.ts';
import { Badge } from '../tree/CardView.tsx';
import { Tree } from '../tree/Tree.tsx';

const MOST_LAID_OUT_AT_ONCE = 40;

/** A large tower that arrives whole follows the rest of the page in a task of its own, so that neither is long. */
function useScene() {
  const tower = useTower();
  const { goal } = usePosition();
  const next = useGame(selectedCone);
  const latest = useGame(latestCone);
  const isWatched = useScreen(({ isPresenting, isEmbedded }) => isPresenting || isEmbedded);
  // A player looks to the next move, and an audience to the one that was just made.
  const selected = isWatched && latest !== undefined ? lastStep(tower, latest).id : next;
  const scene = useMemo(() => ({ tower, goal, selected, latest }), [tower, goal, selected, latest]);
  const deferred = useDeferredValue(scene);
  const isSameCone = deferred.tower.base === tower.base && deferred.tower.alpha.join() === tower.alpha.join();
  return isSameCone && tower.cones.length > MOST_LAID_OUT_AT_ONCE && latest === undefined ? deferred : scene;
}

/** A deferred scene renders its owner twice, and only one of the two changes the tree. */
const SceneTree = memo(function SceneTree({ tower, goal, selected, latest }: ReturnType<typeof useScene>) {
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
});

export const GameTree = () => <SceneTree {...useScene()} />;
