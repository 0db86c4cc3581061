import { partsOf } from '../../game/talk/caption.ts';
import { Tex } from '../shared/Tex.tsx';

/** A speaker's text, with TeX between dollar signs. */
export function CaptionText({ children }: { children: string }) {
  return partsOf(children).map(({ text, isMaths }, i) => (isMaths ? <Tex key={i}>{text}</Tex> : text));
}
