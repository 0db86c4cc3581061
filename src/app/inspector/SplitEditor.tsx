import type Fraction from 'fraction.js';
import { Minus, Plus } from 'lucide-react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { whole } from '../../cone/weights.ts';
import { readAmounts } from '../../notation/amounts.ts';
import { currentLabel } from '../../game/describe.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { useOffers } from '../state/offers.ts';
import type { EditorProps } from './editor.ts';
import { SplitBar } from './SplitBar.tsx';
import { WeightTable } from './WeightTable.tsx';

const MOST_ON_BAR = 24;

/** β by dragging, by stepping or by typing. All three write the same text. */
export function SplitEditor({ tower, cone, draft, isWrong, onChange }: EditorProps) {
  const offers = useOffers();
  const typed = orRefusal(() => readAmounts(draft.beta));
  const beta = cone.terms.map(
    (_, entry) => (typed instanceof InputError ? undefined : typed[entry]) ?? whole(0n),
  );
  const set = (entry: number, amount: Fraction) => {
    const most = whole(cone.terms[entry].weight);
    const next = beta.with(entry, amount.s < 0n ? whole(0n) : amount.gt(most) ? most : amount);
    onChange({
      beta: next.some(({ n }) => n > 0n) ? next.map((value) => value.toFraction()).join(', ') : '',
    });
  };
  const stepper = (entry: number) => {
    const amount = beta[entry];
    const name = currentLabel(tower, cone.terms[entry].variable);
    return (
      <span className="amount">
        <IconButton icon={Minus} label={`Less of ${name}`} onClick={() => set(entry, amount.ceil().sub(1))} />
        <span className={amount.n > 0n ? 'taken' : 'quiet'}>{amount.toFraction()}</span>
        <IconButton icon={Plus} label={`More of ${name}`} onClick={() => set(entry, amount.floor().add(1))} />
      </span>
    );
  };
  return (
    <>
      {cone.terms.length <= MOST_ON_BAR && <SplitBar tower={tower} cone={cone} beta={beta} onChange={set} />}
      <WeightTable tower={tower} cone={cone} column={{ title: 'split off', cell: stepper }} />
      {offers('beta') && (
        <label className="field">
          <span>
            <Glossed>β =</Glossed>
          </span>
          <input
            id="beta"
            aria-label="β"
            value={draft.beta}
            placeholder="or type the weights to split off"
            autoComplete="off"
            spellCheck={false}
            aria-invalid={isWrong}
            onChange={({ target }) => onChange({ beta: target.value })}
          />
        </label>
      )}
    </>
  );
}
