import './glossed.css';
import type { MouseEvent } from 'react';
import { create } from 'zustand';
import { glossed, type Piece, type Word } from '../../game/glossary.ts';
import { Subscripted } from './Chip.tsx';
import { useDismissal } from './useDismissal.ts';

/** The word that was tapped, and where it stands. */
const useAsked = create<{ word?: Word; box?: DOMRect }>(() => ({}));

/** These are no stops for the Tab key, which would be slow to pass them. Learn lists them all. */
export function Pieces({ pieces }: { pieces: readonly Piece[] }) {
  const ask = (event: MouseEvent, word: Word) => {
    event.preventDefault();
    useAsked.setState({ word, box: event.currentTarget.getBoundingClientRect() });
  };
  return pieces.map(({ text, word }, i) =>
    word ? (
      <span key={i} className="term" onClick={(event) => ask(event, word)}>
        {text}
      </span>
    ) : (
      <Subscripted key={i}>{text}</Subscripted>
    ),
  );
}

/** Plain text, in which each term of art gives its meaning on a tap. */
export const Glossed = ({ children }: { children: string }) => <Pieces pieces={glossed(children)} />;

export function Meaning() {
  const { word, box } = useAsked();
  const ref = useDismissal<HTMLDivElement>(word !== undefined, () => useAsked.setState({}, true));
  const side = box && (box.top > innerHeight / 2 ? { bottom: innerHeight - box.top } : { top: box.bottom });
  return (
    <div aria-live="polite" ref={ref}>
      {word && (
        <p
          className="panel meaning"
          style={{ ...side, left: `clamp(0.5rem, ${box!.left}px, 100vw - var(--width) - 0.5rem)` }}
        >
          <strong>{word.title}.</strong> <Subscripted>{word.meaning}</Subscripted>
        </p>
      )}
    </div>
  );
}
