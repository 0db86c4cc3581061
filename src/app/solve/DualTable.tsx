import { shares } from '../../cone/weights.ts';
import { baseNames } from '../../formats/dual-inequality.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import type { ClosedForm } from '../../solve/gallery/example.ts';
import type { Dual } from '../../tower/rules/dual.ts';
import { zOf } from '../../tower/tower.ts';
import { Chip, Subscripted } from '../shared/Chip.tsx';
import type { BuiltCone } from './useSolution.ts';

const MOST_ROWS = 30;
const DIGITS = 6;

interface Pair {
  readonly s: readonly number[];
  readonly t: readonly number[];
}

interface Props {
  readonly cone: BuiltCone;
  /** At the root of the tower. */
  readonly recovered: Dual;
  /** Not an earlier iterate. */
  readonly isFinal: boolean;
  readonly closedForm?: ClosedForm['dual'];
  readonly direct?: Pair;
}

/** The recovered (s, t), beside the closed form and a solve without towers. */
export function DualTable({
  cone: { tower, block, solution },
  recovered,
  isFinal,
  closedForm,
  direct,
}: Props) {
  // The tower of a dual power cone holds each entry over its βᵢ.
  const s = shares(block.alpha).map(
    (beta, i) => (recovered.s.get(i) ?? 0) / (block.kind === 'POW*' ? beta || 1 : 1),
  );
  const [ours, theirs] = [isFinal ? solution : { s, t: recovered.t }, direct].map(
    (pair) => pair && [...pair.s, ...pair.t],
  );
  const k = zOf(tower);
  // The base "(z1, z2)" has the entries z1 and z2.
  const names = [...tower.names!.x, ...tower.names!.z.replace(/[()]/g, '').split(', ')];
  const exact =
    closedForm && names.every((name) => name in closedForm) && names.map((name) => closedForm[name]);
  const entryNames = baseNames(tower, k, recovered.t.length);
  const entries = [...ours!.keys()].filter((i) => (i < k ? i < MOST_ROWS : i - k < MOST_ROWS));
  return (
    <div className="scrolls" tabIndex={0} role="group" aria-label="The dual of the cone">
      <table className="ruled duals" data-testid="duals">
        <thead>
          <tr>
            <th>Dual</th>
            <th>Recovered</th>
            {exact && <th>Closed form</th>}
            {theirs && <th title="Clarabel, on power cones">Direct</th>}
            {theirs && <th title="Between recovered and direct">Differ by</th>}
          </tr>
        </thead>
        <tbody>
          {entries.map((i) => (
            <tr key={i}>
              <th scope="row">
                {i < k || entryNames.length === 1 ? (
                  <Chip tower={tower} variable={i} />
                ) : (
                  <Subscripted>{entryNames[i - k]}</Subscripted>
                )}
              </th>
              <td>
                <strong>{figure(ours![i], DIGITS)}</strong>
              </td>
              {exact && <td>{figure(exact[i], DIGITS)}</td>}
              {theirs && <td>{figure(theirs[i], DIGITS)}</td>}
              {theirs && <td className="quiet">{magnitude(Math.abs(ours![i] - theirs[i]))}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {entries.length < ours!.length && <small>The download has all {ours!.length}.</small>}
    </div>
  );
}
