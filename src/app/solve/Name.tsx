import { typeset } from '../../tower/maths-text.ts';
import { Subscripted } from '../shared/Chip.tsx';

/** One of the user's names, as the cards show it: x1 is x₁. */
export const Name = ({ children }: { children: string }) => (
  <var>
    <Subscripted>{typeset(children, true)}</Subscripted>
  </var>
);
