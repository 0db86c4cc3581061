import { Download } from 'lucide-react';
import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { lanes } from '../engine/lanes.ts';
import { useJob } from '../engine/useJob.ts';
import { Legend } from '../shared/chart.tsx';
import { ListField } from '../alpha/ListField.tsx';
import { usePosition } from '../state/game.ts';
import type { Family } from './families.ts';
import { FamilyChart } from './FamilyChart.tsx';
import { Measuring } from './Measuring.tsx';
import { downloadCsv, measure, type Result } from './results.ts';

const SEARCH_MILLISECONDS = 100;

export function FamilyPanel({
  family,
  text,
  onType,
}: {
  family: Family;
  text: string;
  onType(text: string): void;
}) {
  const { base } = usePosition();
  const reading = useJob(lanes.chores, text, (engine) => family.members(engine, text));
  const members = reading.value?.members ?? [];
  const alphas = members.map(({ alpha }) => alpha);
  const strategies = STRATEGY_CHOICES.map(({ name }) => name);
  const job = useJob<Result[][]>(lanes.tables, `${base} ${alphas.join(';')}`, (engine, context) =>
    measure(engine, context, { alphas, base, strategies, milliseconds: SEARCH_MILLISECONDS }),
  );
  return (
    <>
      {family.input?.kind === 'list' && <ListField text={text} onChange={onType} job={reading} />}
      {family.input?.kind === 'line' && (
        <div className="row">
          <label>
            α ={' '}
            <input
              aria-label="An irrational α"
              value={text}
              onChange={({ target }) => onType(target.value)}
            />
          </label>
          <span className="fault" role="status">
            {reading.message ?? reading.value?.notes.join(' ')}
          </span>
        </div>
      )}
      <Legend titles={STRATEGY_CHOICES.map(({ title }) => title)} />
      <Measuring job={reading.status === 'running' ? reading : job}>
        <FamilyChart axis={family.axis} members={members} results={job.value ?? []} />
      </Measuring>
      <div className="row spread">
        <small>
          Press a mark to open that tower in Play. An arrow is off the chart. Best searches for{' '}
          {SEARCH_MILLISECONDS} ms on each α.
        </small>
        <button
          type="button"
          disabled={!job.value?.length}
          onClick={() => downloadCsv(`towers-${family.name}`, job.value!.flat())}
        >
          <Download aria-hidden /> CSV of this family
        </button>
      </div>
    </>
  );
}
