import { glossed, type Word } from '../../game/glossary.ts';
import { Pieces } from './Glossed.tsx';
import { Tex } from './Tex.tsx';

/** The app's own text, with TeX between dollar signs. */
export function Prose({ children }: { children: string }) {
  const seen = new Set<Word>();
  return children
    .split('$')
    .map((part, i) => (i % 2 ? <Tex key={i}>{part}</Tex> : <Pieces key={i} pieces={glossed(part, seen)} />));
}
