import { shares } from '../../cone/weights.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import type { PowerBlock } from '../../solve/problem.ts';
import type { Dual } from '../../tower/rules/dual.ts';
import { zOf, type Tower } from '../../tower/tower.ts';
import { Chip } from '../shared/Chip.tsx';

const MOST_ROWS = 30;
const DIGITS = 6;

interface Pair {
  readonly s: readonly number[];
  readonly t: readonly number[];
}

interface Props {
  readonly tower: Tower;
  readonly block: PowerBlock;
  /** At the root of the tower. */
  readonly recovered: Dual;
  /** The same in the problem's terms, unless an earlier iterate is shown. */
  readonly final?: Pair;
  readonly closedForm?: Pair;
  readonly direct?: Pair;
}

/** The recovered (s, t), beside the closed form and a solve without towers. */
export function DualTable({ tower, block, recovered, final, closedForm, direct }: Props) {
  // The tower of a dual power cone holds each entry over its βᵢ.
  const s = shares(block.alpha).map(
    (beta, i) => (recovered.s.get(i) ?? 0) / (block.kind === 'POW*' ? beta || 1 : 1),
  );
  const [ours, exact, theirs] = [final ?? { s, t: recovered.t }, closedForm, direct].map(
    (pair) => pair && [...pair.s, ...pair.t],
  );
  const k = zOf(tower);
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
            {theirs && (
              <th className="not-presented" title="Between recovered and direct">
                Differ by
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {entries.map((i) => (
            <tr key={i}>
              <th scope="row">
                <Chip tower={tower} variable={Math.min(i, k)} />
                {i >= k && recovered.t.length > 1 && <sub> {i - k + 1}</sub>}
              </th>
              <td>
                <strong>{figure(ours![i], DIGITS)}</strong>
              </td>
              {exact && <td>{figure(exact[i], DIGITS)}</td>}
              {theirs && <td>{figure(theirs[i], DIGITS)}</td>}
              {theirs && <td className="quiet not-presented">{magnitude(Math.abs(ours![i] - theirs[i]))}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {entries.length < ours!.length && <small>The download has all {ours!.length}.</small>}
    </div>
  );
}
