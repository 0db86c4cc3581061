import './stars.css';
import { Star } from 'lucide-react';
import { MAX_STARS } from '../../game/progress.ts';

export function Stars({ count, celebrates = false }: { count: number; celebrates?: boolean }) {
  return (
    <span
      className={`stars ${celebrates ? 'celebrates' : ''}`}
      role="img"
      aria-label={`${count} of ${MAX_STARS} stars`}
    >
      {Array.from({ length: MAX_STARS }, (_, i) => (
        <Star key={i} className={i < count ? 'earned' : ''} aria-hidden />
      ))}
    </span>
  );
}
