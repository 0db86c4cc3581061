import { showView } from '../state/place.ts';
import { LEVELS } from '../../game/levels/index.ts';
import { startLevel } from './start-level.ts';

export function NextLevel({ after, isSkip = false }: { after: string; isSkip?: boolean }) {
  const next = LEVELS.at(LEVELS.findIndex(({ name }) => name === after) + 1);
  if (isSkip && !next) return null;
  return (
    <button
      type="button"
      className={isSkip ? 'link' : 'primary'}
      onClick={() => (next ? startLevel(next) : showView('learn'))}
    >
      {isSkip ? 'Skip' : next ? 'Next level' : 'All levels'}
    </button>
  );
}
