import { Tex } from './Tex.tsx';

/** The app's own text, with TeX between dollar signs. */
export function Prose({ children }: { children: string }) {
  return children.split('$').map((part, i) => (i % 2 ? <Tex key={i}>{part}</Tex> : part));
}
