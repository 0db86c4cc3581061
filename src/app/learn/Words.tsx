import { GLOSSARY } from '../../game/glossary.ts';
import { Subscripted } from '../shared/Chip.tsx';

export function Words() {
  return (
    <details className="words">
      <summary>Every word, and its meaning</summary>
      <dl>
        {GLOSSARY.map(({ title, meaning }) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <Subscripted>{meaning}</Subscripted>
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
