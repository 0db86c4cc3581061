import { ascending, sum, whole } from '../../cone/weights.ts';
import { evenly } from '../../strategies/strategy.ts';
import { weightsOf, type Portion } from '../../tower/tower.ts';
import { Choice } from '../shared/Choice.tsx';
import type { EditorProps } from './editor.ts';
import { WeightTable } from './WeightTable.tsx';

const MOST_WRITTEN_OUT = 64n;

type Way = 'merge' | 'sort' | 'units';

const WAYS = [
  { value: 'merge', title: 'Clean up', help: 'Drop zeros, and write each variable once' },
  { value: 'sort', title: 'Sort', help: 'Put the weights in ascending order' },
  { value: 'units', title: 'Write out', help: 'Write each variable once for every unit of its weight' },
] as const;

export function TidyEditor({ tower, cone, draft, onChange }: EditorProps) {
  const weights = weightsOf(cone);
  const entries = draft.move?.rule === 'tidy' ? draft.move.entries : undefined;
  const way = !entries ? 'merge' : entries.length > weights.length ? 'units' : 'sort';
  const entriesFor: Record<Way, () => Portion[] | undefined> = {
    merge: () => undefined,
    sort: () =>
      weights
        .map((weight, entry) => ({ entry, weight: whole(weight) }))
        .sort((a, b) => ascending(a.weight.n, b.weight.n)),
    units: () =>
      evenly(
        weights.flatMap((weight, entry) => new Array<number>(Number(weight)).fill(entry)),
        1n,
      ),
  };
  const canWriteOut = sum(weights) <= MOST_WRITTEN_OUT && sum(weights) > weights.length;
  return (
    <>
      <p>The same cone, written another way. That is free.</p>
      <Choice<Way>
        label="How to tidy"
        options={WAYS.filter(({ value }) => value !== 'units' || canWriteOut)}
        value={way}
        onChange={(next) => onChange({ move: { rule: 'tidy', cone: cone.id, entries: entriesFor[next]() } })}
      />
      <WeightTable tower={tower} cone={cone} />
    </>
  );
}
