import { useMemo, useState } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { figure } from '../../formats/figures.ts';
import { readLets, withNumbers } from '../../notation/model/lets.ts';
import type { Numbers } from '../../solve/gallery/example.ts';
import { modelOf } from '../../solve/gallery/model.ts';
import { useGame } from '../state/game.ts';
import { editModel, editNumbers } from '../state/solving.ts';
import { Name } from './Name.tsx';
import { NumberField } from './NumberField.tsx';
import { PointPlot } from './PointPlot.tsx';
import type { PosedModel } from './usePosed.ts';
import type { Solving } from './useSolution.ts';

const FIRST_SHOWN = 6;

/** A slider for each let of the model. Moving it rewrites the number in the text. */
export function Lets({
  posed: { text, example, numbers },
  solving,
}: {
  posed: PosedModel;
  solving: Solving;
}) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const read = useMemo(() => orRefusal(() => readLets(text)), [text]);
  // While a let is half typed, the sliders stay where they were.
  const [lets, setLets] = useState(read instanceof InputError ? [] : read);
  const isBroken = read instanceof InputError;
  if (!isBroken && read !== lets) setLets(read);
  const values = Object.fromEntries(lets.map(({ name, value }) => [name, value]));

  const change = (now: Numbers) => {
    const edits = numbers && { ...numbers, ...now };
    const edited = edits ? modelOf(example!, edits, useGame.getState().position) : withNumbers(text, now);
    if (edits) editNumbers(example!, edits);
    else editModel(edited, example);
    const was = Object.fromEntries(Object.keys(now).map((name) => [name, values[name]]));
    solving.noteChange({ was, now, text: edited });
  };

  const points = example?.plot?.points.filter(({ x, y }) => x in values && y in values) ?? [];
  const listed = lets.filter(({ name }) => !points.some(({ x, y }) => name === x || name === y));
  if (lets.length === 0) return null;
  return (
    <fieldset className="lets stack" disabled={isBroken} inert={isBroken} aria-label="The numbers">
      <div className="numbers">
        {listed.slice(0, shown).map(({ name, value, uses }) =>
          uses.length > 0 ? (
            <p key={name} className="derived quiet">
              <Name>{name}</Name> = {figure(value)}
            </p>
          ) : (
            <NumberField
              key={name}
              {...{ name, value }}
              ends={new Map(Object.entries(example?.ranges ?? {})).get(name)}
              onChange={(next) => change({ [name]: next })}
            />
          ),
        )}
      </div>
      {shown < listed.length && (
        <button type="button" className="link" onClick={() => setShown(shown * 5)}>
          Show more of the {listed.length} numbers
        </button>
      )}
      {points.length > 0 && (
        <PointPlot
          plot={{ ...example!.plot!, points }}
          numbers={values}
          values={solving.solution?.summary.model?.values}
          onChange={change}
        />
      )}
    </fieldset>
  );
}
