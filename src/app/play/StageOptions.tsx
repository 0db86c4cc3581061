import { Flag, Network, Triangle } from 'lucide-react';
import type { Goal } from '../../tower/tower.ts';
import { Menu } from '../shared/Menu.tsx';
import { allowsStrategies, commit, useGame, usePosition } from '../state/game.ts';

const GOALS: readonly { goal: Goal; title: string; detail: string }[] = [
  { goal: 'second-order', title: 'Second-order cones', detail: 'Every leaf is (1, 1) or (1).' },
  { goal: 'power-chain', title: '3-D power cones', detail: 'Every leaf has two weights at most.' },
];

interface Props {
  /** Absent where there is no such picture. */
  readonly showsMonomials?: boolean;
  onToggle(): void;
}

export function StageOptions({ showsMonomials, onToggle }: Props) {
  const position = usePosition();
  const goals = GOALS.map(({ goal, title, detail }) => ({
    title: goal === position.goal ? `${title} ✓` : title,
    detail,
    run: () => goal !== position.goal && commit({ ...position, goal }, useGame.getState().at),
  }));
  return (
    <div className="options">
      {allowsStrategies(position) && (
        <Menu items={goals}>
          <Flag aria-hidden /> Goal
        </Menu>
      )}
      {showsMonomials !== undefined && (
        <button
          type="button"
          title={showsMonomials ? undefined : 'Each variable at its monomial, midway between two others'}
          onClick={onToggle}
        >
          {showsMonomials ? <Network aria-hidden /> : <Triangle aria-hidden />}
          {showsMonomials ? 'Tree' : 'Picture'}
        </button>
      )}
    </div>
  );
}
