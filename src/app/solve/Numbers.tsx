import { useState } from 'react';
import { figure } from '../../formats/figures.ts';
import type { Numbers as Values } from '../../solve/gallery/example.ts';
import { editNumbers } from '../state/solving.ts';
import { NumberField } from './NumberField.tsx';
import { PointPlot } from './PointPlot.tsx';
import type { Baseline, Posed, Solution } from './useSolution.ts';

const FIRST_SHOWN = 7;

interface Props {
  readonly posed: Posed;
  readonly solution?: Solution;
  readonly baseline?: Baseline;
  beginChange(datum: string): void;
}

function Sensitivity({ baseline, solution }: Pick<Props, 'baseline' | 'solution'>) {
  const source = baseline?.request.source;
  const change = solution?.change;
  if (solution?.summary.status === 'infeasible') return null;
  if (!baseline || !source || 'id' in source || !change)
    return (
      <p className="sensitivity">
        Duals are prices. Move a number, and they predict how the optimum changes.
      </p>
    );
  const was = baseline.datum.split(' ').map((key) => `${key} = ${figure(source.setting.numbers[key], 4)}`);
  return (
    <table className="sensitivity" data-testid="sensitivity">
      <caption>Change of the optimum since {was.join(', ')}</caption>
      <tbody>
        <tr>
          <th scope="row">The duals predicted</th>
          <td>{figure(change.predicted, 4)}</td>
        </tr>
        <tr>
          <th scope="row">A new solve gives</th>
          <td>{figure(change.actual, 4)}</td>
        </tr>
      </tbody>
    </table>
  );
}

/** A gallery problem's data, and what the duals say about changing them. */
export function Numbers({ posed: { example, setting }, solution, baseline, beginChange }: Props) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const edit = (edits: Values) => {
    editNumbers(example, edits);
    beginChange(Object.keys(edits).join(' '));
  };
  const all = example.fields(setting.alpha);
  const count = example.plot && shown === FIRST_SHOWN ? all.length - 2 * example.plot.points.length : shown;
  return (
    <>
      {all.slice(0, count).map((field) => (
        <NumberField
          key={field.key}
          field={field}
          value={setting.numbers[field.key]}
          onChange={(value) => edit({ [field.key]: value })}
        />
      ))}
      {example.plot && (
        <PointPlot plot={example.plot} numbers={setting.numbers} x={solution?.summary.x} onChange={edit} />
      )}
      {count < all.length && (
        <button type="button" className="link" onClick={() => setShown(shown * 5)}>
          Show more of the {all.length} numbers
        </button>
      )}
      <Sensitivity baseline={baseline} solution={solution} />
    </>
  );
}
