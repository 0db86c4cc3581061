import type { ReactNode } from 'react';
import { sum } from '../../cone/weights.ts';
import { resolve, weightsOf, type Cone, type Tower } from '../../tower/tower.ts';
import { Chip } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { useOffers } from '../state/offers.ts';

const MOST_ROWS = 40;
const MOST_BITS = 12;

/** The last bit stands out: it says which weights are odd. */
function Binary({ value }: { value: bigint }) {
  const bits = value.toString(2);
  const shown = bits.length > MOST_BITS ? `…${bits.slice(1 - MOST_BITS)}` : bits;
  return (
    <td className="binary">
      {shown.slice(0, -1)}
      {value % 2n === 1n ? <mark>1</mark> : '0'}
    </td>
  );
}

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  /** One more column. */
  readonly column?: { readonly title: string; cell(entry: number): ReactNode };
}

/** A cone's weights, in decimal and in binary. */
export function WeightTable({ tower, cone, column }: Props) {
  const total = sum(weightsOf(cone));
  const hasBinary = useOffers()('binary');
  return (
    <table className={`weights ${total > 1e6 ? 'long' : ''}`}>
      <thead>
        <tr>
          <td />
          <th>
            <Glossed>weight</Glossed>
          </th>
          {hasBinary && (
            <th>
              <Glossed>in binary</Glossed>
            </th>
          )}
          {column && (
            <th>
              <Glossed>{column.title}</Glossed>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {cone.terms.slice(0, MOST_ROWS).map(({ variable, weight }, entry) => (
          <tr key={entry}>
            <th scope="row">
              <Chip tower={tower} variable={resolve(tower, variable)} />
            </th>
            <td className="weight">{weight}</td>
            {hasBinary && <Binary value={weight} />}
            {column && <td>{column.cell(entry)}</td>}
          </tr>
        ))}
        {cone.terms.length > MOST_ROWS && (
          <tr>
            <td colSpan={3} className="quiet">
              and {cone.terms.length - MOST_ROWS} more
            </td>
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">sum</th>
          <td className="weight">{total}</td>
          {hasBinary && <Binary value={total} />}
          {column && <td />}
        </tr>
      </tfoot>
    </table>
  );
}
