import { grouped } from '../../cone/counted.ts';
import { baseNames } from '../../formats/dual-inequality.ts';
import { figure } from '../../formats/figures.ts';
import { NAMED_DIGITS, priceText } from '../../formats/model-answer.ts';
import { shortList } from '../../game/describe.ts';
import type { SolveStatus } from '../../solve/report.ts';
import { typeset } from '../../tower/maths-text.ts';
import { labelOf } from '../../tower/names.ts';
import { zOf } from '../../tower/tower.ts';
import type { Summary } from '../engine/summary.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { Name } from './Name.tsx';
import { Prediction } from './Prediction.tsx';
import type { BuiltCone, Solution } from './useSolution.ts';

const MOST_SHOWN = 30;
const MOST_NOTES = 5;

const MEANINGS: Record<SolveStatus, string> = {
  optimal: '',
  inaccurate: 'The solver ended, but its answer failed our check. Do not rely on these numbers.',
  infeasible: 'No point satisfies all the constraints.',
  unbounded: 'The objective can improve without end.',
  stopped: 'The solver stopped without an answer.',
};

type Entry = readonly [name: string, value: number];

function Values({
  title,
  entries,
  count = entries.length,
}: {
  title?: string;
  entries: readonly Entry[];
  count?: number;
}) {
  if (entries.length === 0) return null;
  return (
    <div>
      {title && <h3>{title}</h3>}
      <ul className="values" data-testid="values">
        {entries.slice(0, MOST_SHOWN).map(([name, value], i) => (
          <li key={i}>
            <Name>{name}</Name> = {figure(value, NAMED_DIGITS)}
          </li>
        ))}
      </ul>
      {count > MOST_SHOWN && <small>The download under Details has all {grouped(count)}.</small>}
    </div>
  );
}

function Prices({ summary: { model, direct } }: { summary: Summary }) {
  const { labels, prices } = model!;
  if (labels.length === 0)
    return <small>Give a constraint a label, as in “budget: x + y &lt;= 10”, to see its price.</small>;
  return (
    <ul className="prices" data-testid="prices">
      {labels.slice(0, MOST_SHOWN).map((label) => {
        const price = prices[label];
        const text = priceText(label, price);
        return (
          <li key={label}>
            <strong>
              <Glossed>Price</Glossed> of {label}: {price === null ? 'none' : figure(price, 4)}
            </strong>
            <span>{text[0].toUpperCase() + text.slice(1)}.</span>
          </li>
        );
      })}
      {labels.length > MOST_SHOWN && (
        <li className="quiet">The download under Details has all {grouped(labels.length)}.</li>
      )}
      {direct?.verdict === 'not-unique' && (
        <li className="quiet">
          Other duals fit too, so a step up and a step down may have different prices.
        </li>
      )}
    </ul>
  );
}

/** A file's variables are many, so those of the shown cone come first. Its constants are left out. */
function entriesOf({ tower, values }: BuiltCone): Entry[] {
  const k = zOf(tower);
  if (values.length === 0) return [];
  const names = [...tower.alpha.map((_, i) => labelOf(tower, i)), ...baseNames(tower, k, values.length - k)];
  return names.map((name, i): Entry => [name, values[i]]).filter(([name]) => /\p{L}/u.test(name));
}

function Found({ summary, cone }: { summary: Summary; cone?: BuiltCone }) {
  const { model, x, variables, coneCount, status, certificate } = summary;
  const nameOf = (j: number) => model?.variables[j] ?? `x${j}`;
  if (status === 'unbounded' && certificate) {
    const direction = certificate.x.slice(0, model?.variables.length);
    return (
      <Values title="Keep going in the direction" entries={direction.map((value, j) => [nameOf(j), value])} />
    );
  }
  if (x.length === 0) return null;
  if (model) return <Values entries={model.variables.map((name) => [name, model.values[name]])} />;
  if (cone && (coneCount > 1 || variables > MOST_SHOWN))
    return <Values title={`In cone ${cone.index + 1}`} entries={entriesOf(cone)} />;
  return <Values entries={x.map((value, j) => [nameOf(j), value])} count={variables} />;
}

interface Props {
  readonly solution: Solution;
  readonly cone?: BuiltCone;
  readonly isOld: boolean;
  /** In a talk the problem comes first, then its optimum, and the prices last. */
  readonly step?: { readonly at: number; readonly of: number };
}

export function Answer({ solution, cone, isOld, step }: Props) {
  const { summary, posed } = solution;
  const { status, objective, model, notes } = summary;
  const hasPrices = model && status === 'optimal' && step?.at === step?.of;
  const remarks = [
    ...(model?.assumed.length
      ? [`Taken to be ≥ 0: ${shortList(model.assumed.map((name) => typeset(name, true)))}.`]
      : []),
    ...('text' in posed && posed.numbers ? [posed.example!.note] : []),
  ];
  if (step?.at === 0) return null;
  return (
    <>
      <div>
        {isOld && <p className="old-mark">Old answer, from before the last change</p>}
        <h2 data-testid="status" className={status === 'optimal' ? '' : 'fault'}>
          {status[0].toUpperCase() + status.slice(1)}
          {objective !== null && `: ${figure(objective, 9)}`}
        </h2>
        {MEANINGS[status] && <p>{MEANINGS[status]}</p>}
        {notes.slice(0, MOST_NOTES).map((note) => (
          <p key={note} className="reading-note not-presented">
            <Subscripted>{note}</Subscripted>
          </p>
        ))}
        <Found summary={summary} cone={cone} />
      </div>
      {hasPrices && <Prices summary={summary} />}
      {hasPrices && <Prediction change={solution.change} />}
      {remarks.map((remark) => (
        <small key={remark} className="not-presented">
          <Subscripted>{remark}</Subscripted>
        </small>
      ))}
    </>
  );
}
