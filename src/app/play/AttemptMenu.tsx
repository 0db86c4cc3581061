import { GitBranch } from 'lucide-react';
import { conesText } from '../../formats/decomposition.ts';
import { attemptOf, type Attempt } from '../../game/attempts.ts';
import { Menu, type MenuItem } from '../shared/Menu.tsx';
import { deleteAttempt, showAttempt, startAttempt, useAttempts } from '../state/attempts.ts';
import { usePosition } from '../state/game.ts';

function summaryOf({ cones, open, goal }: Attempt): string {
  const count = open > 0 ? `${cones} so far, ${open} still open` : `${conesText(cones)}, finished`;
  return goal === 'power-chain' ? `${count}, in 3-D power cones` : count;
}

export function AttemptMenu() {
  const position = usePosition();
  const attempts = useAttempts();
  const current = attemptOf(attempts, position);
  // A level has no need of this until a second line has been tried.
  if (attempts.length < (position.level ? 2 : 1)) return null;
  const items: MenuItem[] = attempts.map((attempt) => ({
    title: `Attempt ${attempt.number}`,
    detail: summaryOf(attempt),
    isCurrent: attempt === current,
    run: () => showAttempt(attempt),
  }));
  items.push({ title: 'New attempt', detail: 'Start again, and keep these', run: startAttempt });
  if (current) items.push({ title: `Delete attempt ${current.number}`, run: deleteAttempt });
  return (
    <Menu label="Attempts" items={items} opens="up">
      <GitBranch aria-hidden /> <span className="word">Attempts</span>{' '}
      <small className="figures">{attempts.length}</small>
    </Menu>
  );
}
