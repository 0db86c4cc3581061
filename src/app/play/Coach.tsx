import { lazy, Suspense } from 'react';
import { counted } from '../../cone/counted.ts';
import { describeMove, shortTuple } from '../../game/describe.ts';
import { circleIn } from '../../game/hints/circling.ts';
import { openCones } from '../../tower/leaves.ts';
import { isUntouched, levelNamed, LEVELS } from '../../game/levels/index.ts';
import { startLevel } from '../learn/start-level.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { useGame, usePosition, useTower } from '../state/game.ts';
import { useHint } from '../state/hints.ts';
import { usePar } from '../state/par.ts';
import { usePicture } from '../state/place.ts';
import { useStars } from '../state/progress.ts';
import { useStrategist } from '../state/strategist.ts';
import { sharesIn } from '../../game/shares.ts';
import { useVerification } from '../state/verification.ts';
import { CircleLine } from './CircleLine.tsx';
import { SearchLine } from './SearchLine.tsx';
import { UnverifiedLine } from './UnverifiedLine.tsx';
import { WonLine } from './WonLine.tsx';

const LevelBar = lazy(() => import('../learn/LevelBar.tsx'));
const ChallengeBar = lazy(() => import('../learn/ChallengeBar.tsx'));
const HintLine = lazy(() => import('./HintLine.tsx'));

function Invitation() {
  const hasStars = useStars((stars) => Object.keys(stars).length > 0);
  if (hasStars) return null;
  return (
    <button type="button" className="link" onClick={() => startLevel(LEVELS[0])}>
      New here? Try the first level.
    </button>
  );
}

function NextStep() {
  const tower = useTower();
  const position = usePosition();
  const at = useGame((state) => state.at);
  const isInPoints = usePicture() === 'points';
  const target = position.goal === 'power-chain' ? 'has two weights at most' : 'is like a·b ≥ c² or a ≥ ‖c‖';
  if (at < position.moves.length)
    return (
      <p>Ahead on the timeline: {describeMove(tower, position.moves[at])}. Step on, or play another move.</p>
    );
  if (isInPoints)
    return (
      <p>
        <Glossed>Close each point by making it the midpoint of two others. The fewest points win.</Glossed>
      </p>
    );
  if (at === 0) {
    return (
      <p>
        {position.approximates && `${shortTuple(position.alpha, 4)} approximates your α. `}
        <Glossed>{`Split the cone until every leaf ${target}, in as few cones as you can.`}</Glossed>{' '}
        {!position.challenge && <Invitation />}
      </p>
    );
  }
  const twins = sharesIn(tower).size > 0 ? ' A cone marked as a twin can be shared, which saves one.' : '';
  return (
    <p>
      <Glossed>{`${counted(openCones(tower, position.goal).length, 'cone')} still open. A leaf is finished when it ${target}.${twins}`}</Glossed>
    </p>
  );
}

/** The line above the tree that says where the game stands, and what to do. */
export function Coach() {
  const position = usePosition();
  const level = levelNamed(position.level);
  const state = useVerification((verification) => verification.state);
  const isHinting = useHint((hint) => hint.grade !== undefined);
  const least = usePar(position)?.bound.cones;
  const isSearching = useStrategist(
    ({ isWorking, found }) => isWorking || (found !== undefined && !found.done && found.count !== least),
  );
  const tower = useTower();
  const isOwnMove = useGame(({ change }) => change === 'played');
  const line = () => {
    if (isHinting) return <HintLine />;
    if (isSearching) return <SearchLine />;
    if (state === 'won') return level?.dualsAt || (level && isUntouched(position)) ? null : <WonLine />;
    if (state !== 'open') return <UnverifiedLine />;
    const circle = isOwnMove ? circleIn(tower, position.goal) : undefined;
    if (circle) return <CircleLine start={circle} />;
    return level ? null : <NextStep />;
  };
  return (
    <div className="coach">
      <Suspense>
        {level && <LevelBar level={level} />}
        {position.challenge && <ChallengeBar challenge={position.challenge} />}
      </Suspense>
      <div className="line" data-testid="coach" aria-live={isHinting || state === 'won' ? 'polite' : 'off'}>
        <Suspense>{line()}</Suspense>
      </div>
    </div>
  );
}
