import { Sparkles } from 'lucide-react';
import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { Menu } from '../shared/Menu.tsx';
import { letPlay } from '../state/strategist.ts';

export function StrategyMenu({ children, opens }: { children: string; opens: 'up' | 'down' }) {
  const items = STRATEGY_CHOICES.map(({ name, title, summary }) => ({
    title,
    detail: summary,
    run: () => letPlay(name),
  }));
  return (
    <Menu items={items} opens={opens}>
      <Sparkles aria-hidden /> <span className="word">{children}</span>
    </Menu>
  );
}
