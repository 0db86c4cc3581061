import { dualTerms, type LinearTerm } from '../../formats/dual-inequality.ts';
import type { Inspection } from '../../solve/inspect.ts';
import { largest } from '../../solve/vectors.ts';
import { zOf, type Cone, type Tower, type Variable } from '../../tower/tower.ts';

const DUST = 1e-7;

/** A cone's dual as it is written, without the terms that are tiny both in size and in worth. */
export function shownDual(tower: Tower, cone: Cone, { cones, values, z }: Inspection): LinearTerm[] {
  const root = cones[0].dual;
  const size = largest([...root.s.values(), ...root.t]);
  const worth = largest([...root.s].map(([variable, dual]) => dual * values[variable]));
  const swept = (dual: number, value: number) =>
    Math.abs(dual) <= DUST * size && Math.abs(dual * value) <= DUST * Math.max(worth, DUST * size) ? 0 : dual;
  const sweptMap = (duals: ReadonlyMap<Variable, number>) =>
    new Map([...duals].map(([variable, dual]) => [variable, swept(dual, values[variable])]));
  const { s, t, leaving } = cones[cone.id].dual;
  const base = cone.base === zOf(tower) ? z : [values[cone.base]];
  return dualTerms(tower, cone, {
    s: sweptMap(s),
    t: t.map((dual, i) => swept(dual, base[i])),
    leaving: sweptMap(leaving),
  });
}
