import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useDismissal } from './useDismissal.ts';

export interface MenuItem {
  readonly title: string;
  readonly detail?: string;
  /** Among items that are alternatives, the one in use. */
  readonly isCurrent?: boolean;
  run(): void;
}

interface Props {
  /** What is on the button. */
  readonly children: ReactNode;
  readonly label?: string;
  readonly items: readonly MenuItem[];
  readonly opens?: 'up' | 'down';
  readonly className?: string;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  if (!STEPS[event.key]) return;
  event.preventDefault();
  const items = [...event.currentTarget.querySelectorAll('button')];
  items.at((items.indexOf(event.target as HTMLButtonElement) + STEPS[event.key]) % items.length)?.focus();
}

export function Menu({ children, label, items, opens = 'down', className }: Props) {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = (refocus: boolean) => {
    setOpen(false);
    if (refocus) button.current?.focus();
  };
  const ref = useDismissal<HTMLDivElement>(isOpen, close);
  return (
    <div className="menu" ref={ref}>
      <button
        ref={button}
        type="button"
        className={className}
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        {children}
      </button>
      {isOpen && (
        <div className={`panel opens-${opens}`} role="menu" onKeyDown={moveFocus}>
          {items.map(({ title, detail, isCurrent, run }, i) => (
            <button
              key={title}
              type="button"
              role="menuitem"
              aria-current={isCurrent}
              autoFocus={i === 0}
              onClick={() => (close(true), run())}
            >
              {title}
              {detail && <small>{detail}</small>}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
