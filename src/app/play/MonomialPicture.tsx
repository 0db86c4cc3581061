import { ratio } from '../../cone/weights.ts';
import { colourOf, ON_VARIABLE, type Point, type Shape } from '../../drawing/shapes.ts';
import { isFinished, leaves } from '../../tower/leaves.ts';
import { monomialOf } from '../../tower/monomials.ts';
import { labelOf } from '../../tower/names.ts';
import { resolved, withoutZeros, zOf, type Cone, type Tower, type Variable } from '../../tower/tower.ts';
import { Shapes } from '../shared/Shapes.tsx';
import { pick, selectedCone, useGame, useTower } from '../state/game.ts';

const MOST_DRAWN = 150;
// prettier-ignore
const CORNERS: Record<number, Point[]> = {
  2: [[30, 300], [570, 300]],
  3: [[50, 455], [550, 455], [300, 22]],
};

function pointOf(tower: Tower, variable: Variable): Point {
  const { terms, total } = monomialOf(tower, variable);
  const corners = CORNERS[zOf(tower)];
  const along = (axis: 0 | 1) =>
    terms.reduce((at, term) => at + ratio(term.weight, total) * corners[term.variable][axis], 0);
  return [along(0), along(1)];
}

/** From a cone's base to each variable that it is a mean of. On a segment these arch, so as not to coincide. */
function spokes(tower: Tower, cone: Cone, isSelected: boolean): Shape[] {
  const { terms, base } = resolved(tower, cone);
  const from = pointOf(tower, base);
  const style = {
    stroke: isSelected ? 'accent' : isFinished(cone) ? 'good' : 'edge',
    thickness: isSelected ? 3 : 1.5,
    dashed: !isFinished(cone),
  } as const;
  return withoutZeros(terms).map(({ variable }) => {
    const to = pointOf(tower, variable);
    const rise = zOf(tower) === 2 ? Math.abs(to[0] - from[0]) * (base % 2 ? 0.45 : -0.45) : 0;
    return {
      kind: 'path',
      points: [from],
      curve: [[from[0], from[1] + rise], [to[0], to[1] + rise], to],
      ...style,
    };
  });
}

function dot(tower: Tower, variable: Variable, lift: number): Shape[] {
  const [x, y] = pointOf(tower, variable);
  const fill = colourOf(zOf(tower), variable);
  return [
    {
      kind: 'rectangle',
      x: x - 14,
      y: y - 14 - lift,
      width: 28,
      height: 28,
      radius: 14,
      fill,
      stroke: 'quiet',
    },
    {
      kind: 'text',
      at: [x, y + 4 - lift],
      text: labelOf(tower, variable),
      size: 16,
      fill: ON_VARIABLE,
      centred: true,
    },
  ];
}

/** For two or three weights: each variable at its monomial, on a segment or in a triangle. */
export default function MonomialPicture() {
  const tower = useTower();
  const selected = useGame(selectedCone);
  const all = leaves(tower);
  const corners = CORNERS[zOf(tower)];
  const cones = all.slice(0, MOST_DRAWN);
  const keys = cones.map(({ base }) => monomialOf(tower, base).key);
  return (
    <figure className="monomials">
      <svg
        viewBox={zOf(tower) === 2 ? '0 130 600 340' : '0 0 600 480'}
        role="img"
        aria-label="The variables at their monomials"
      >
        <Shapes shapes={[{ kind: 'path', points: [...corners, corners[0]], stroke: 'edge' }]} />
        <Shapes shapes={cones.flatMap((cone) => spokes(tower, cone, cone.id === selected))} />
        <Shapes shapes={corners.flatMap((_, x) => dot(tower, x, 0))} />
        {cones.map((cone, i) => (
          <g key={cone.id} className="card" onClick={() => pick(cone.id)}>
            {/* Twins share a point, so the younger stands on the older. */}
            <Shapes shapes={dot(tower, cone.base, keys.indexOf(keys[i]) < i ? 24 : 0)} />
          </g>
        ))}
      </svg>
      <figcaption className="quiet">
        Each variable stands at its exponents in x. A finished cone puts its base midway between two others.
        {all.length > MOST_DRAWN && ` Only the first ${MOST_DRAWN} are drawn.`}
      </figcaption>
    </figure>
  );
}
