import { colourOf, runsOf } from '../../drawing/shapes.ts';
import { labelOf } from '../../tower/names.ts';
import { zOf, type Tower, type Variable } from '../../tower/tower.ts';

/** Text with real subscripts in place of ₀ to ₉, which few fonts have. */
export const Subscripted = ({ children }: { children: string }) => (
  <span>{runsOf(children).map((run, i) => (i % 2 ? <sub key={i}>{run}</sub> : run))}</span>
);

/** A variable, in its colour. */
export function Chip({ tower, variable }: { tower: Tower; variable: Variable }) {
  return (
    <span className="chip" style={{ background: colourOf(zOf(tower), variable) }}>
      <Subscripted>{labelOf(tower, variable)}</Subscripted>
    </span>
  );
}
