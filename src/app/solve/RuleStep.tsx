import { shortList, shortTuple } from '../../game/describe.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import type { ConeInspection, Inspection } from '../../solve/inspect.ts';
import { isLinear } from '../../tower/leaves.ts';
import { resolve, weightsOf, withoutZeros, type Cone, type Tower, type Variable } from '../../tower/tower.ts';
import { labelOf } from '../../tower/names.ts';
import { Chip, Subscripted } from '../shared/Chip.tsx';
import { Prose } from '../shared/Prose.tsx';

const MOST_VARIABLES = 12;
const MOST_CHILDREN = 3;
const DIGITS = 4;

function ruleText(cone: Cone): [name: string, formula: string] {
  switch (cone.move?.rule) {
    case 'split':
      return [
        'Split',
        String.raw`$s = \sigma_1 + \sigma_2$ and $t = \tau$. The duals on each new $u$ cancel.`,
      ];
    case 'expand':
      return [
        'Expand',
        cone.norm
          ? String.raw`$s = \sigma$, and $t$ is the dual of $z$ in $u \ge \|z\|$.`
          : String.raw`$s = \sigma$ and $t = \tau_1 + \tau_2$, from both sides of the base.`,
      ];
    case 'tidy':
      return ['Tidy', 'The dual stays as it is.'];
    case 'share':
      return ['Share', 'It has no dual. Those on its twin cancel over the whole tower.'];
  }
  if (isLinear(cone)) return ['Leaf', String.raw`Solved as $a - c \ge 0$. Its dual $y$ gives $(y, -y)$.`];
  if (withoutZeros(cone.terms).length === 1)
    return ['Leaf', String.raw`Solved as $(a, c) \in \mathcal{Q}$, with its dual $y$ as it is.`];
  return [
    'Leaf',
    String.raw`Solved as $(a + b, a - b, 2c) \in \mathcal{Q}$. Its dual $y$ gives $(y_0 + y_1, y_0 - y_1, 2y_2)$.`,
  ];
}

/** All that a cone's dual puts on one variable. The base may have a term on each side. */
function termsOn(tower: Tower, cone: Cone, { dual }: ConeInspection, variable: Variable): string {
  const onBase = resolve(tower, cone.base) === variable && cone.move?.rule !== 'share' ? dual.t : [];
  const left = dual.s.get(variable) ?? dual.leaving.get(variable);
  const parts = [
    ...(left === undefined ? [] : [figure(left, DIGITS)]),
    ...(onBase.length
      ? [
          shortList(
            onBase.map((value) => figure(value, DIGITS)),
            4,
          ),
        ]
      : []),
  ];
  return parts.join(' | ');
}

function Checks({ own: { dual, membership, complementarity } }: { own: ConeInspection }) {
  const sides = `${figure(membership.left, DIGITS)} ≥ ${figure(membership.right, DIGITS)}`;
  const inside = dual.linked ? 'Every leaf below is in its dual cone' : `In the dual cone: ${sides}`;
  return (
    <small>
      <span className={membership.inside ? 'good' : 'fault'}>
        {membership.inside ? inside : 'Outside the dual cone'}
      </span>{' '}
      · complementarity {magnitude(Math.abs(complementarity))}
      {dual.leaving.size > 0 &&
        ' · A term marked ↗ is on a shared variable. It leaves this subtree, and cancels further up.'}
    </small>
  );
}

/** One rule of recovery: its formula, and the duals that go in and come out. */
export function RuleStep({ tower, cone, inspection }: { tower: Tower; cone: Cone; inspection: Inspection }) {
  const own = inspection.cones[cone.id];
  const [name, formula] = ruleText(cone);
  const { s, leaving, cancelled } = own.dual;
  const all = [...new Set([...s.keys(), ...leaving.keys(), ...cancelled.keys()])].filter(
    (variable) => variable !== resolve(tower, cone.base),
  );
  const variables = [...all.sort((a, b) => a - b).slice(0, MOST_VARIABLES), resolve(tower, cone.base)];
  const children = cone.children.map((id) => tower.cones[id]);
  const rest = children.length > MOST_CHILDREN ? children.splice(0, children.length - 1) : [];
  const named = (some: Cone) => (
    <Subscripted>{`${shortTuple(weightsOf(some), 4)} ≥ ${labelOf(tower, some.base)}`}</Subscripted>
  );
  const together = (variable: Variable) => {
    const values = rest.flatMap((child) => {
      const { dual } = inspection.cones[child.id];
      return (
        dual.s.get(variable) ??
        dual.leaving.get(variable) ??
        (resolve(tower, child.base) === variable ? dual.t[0] : [])
      );
    });
    return values.length > 0
      ? figure(
          values.reduce((a, b) => a + b),
          DIGITS,
        )
      : '';
  };
  return (
    <>
      <p>
        <strong>
          {name}
          {cone.id === 0 ? ', at the root' : ''}.
        </strong>{' '}
        <Prose>{formula}</Prose>
        {own.leaf && <> Here y = {shortTuple(own.leaf.y.map((value) => figure(value, DIGITS)))}.</>}
      </p>
      {cone.move?.rule !== 'share' && (
        <>
          <table className="sums">
            <thead>
              <tr>
                <th>Dual of</th>
                {variables.map((variable) => (
                  <th key={variable}>
                    <Chip tower={tower} variable={variable} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rest.length > 0 && (
                <tr>
                  <th scope="row">{rest.length} parts</th>
                  {variables.map((variable) => (
                    <td key={variable}>{together(variable)}</td>
                  ))}
                </tr>
              )}
              {children.map((child) => (
                <tr key={child.id}>
                  <th scope="row">{named(child)}</th>
                  {variables.map((variable) => (
                    <td key={variable}>{termsOn(tower, child, inspection.cones[child.id], variable)}</td>
                  ))}
                </tr>
              ))}
              <tr className="total">
                <th scope="row">{named(cone)}</th>
                {variables.map((variable) =>
                  cancelled.has(variable) ? (
                    <td key={variable} className="quiet" title="What is left after cancelling">
                      {magnitude(cancelled.get(variable)!)}
                    </td>
                  ) : (
                    <td key={variable}>
                      {termsOn(tower, cone, own, variable)}
                      {leaving.has(variable) && ' ↗'}
                    </td>
                  ),
                )}
              </tr>
            </tbody>
          </table>
          <Checks own={own} />
        </>
      )}
    </>
  );
}
