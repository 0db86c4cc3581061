import { Minus, Plus } from 'lucide-react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { whole } from '../../cone/weights.ts';
import { currentLabel } from '../../game/describe.ts';
import { readAmount } from '../../notation/amounts.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import type { EditorProps } from './editor.ts';
import { WeightTable } from './WeightTable.tsx';

export function ExpandEditor({ tower, cone, draft, isWrong, onChange }: EditorProps) {
  const typed = orRefusal(() => readAmount(draft.by));
  const by = typed instanceof InputError ? whole(0n) : typed;
  const name = currentLabel(tower, cone.base);
  return (
    <>
      <p>
        <Glossed>
          {cone.norm
            ? `A stand-in for the norm of ${name} joins the left-hand side with weight b.`
            : `${name} joins the left-hand side with weight b.`}
        </Glossed>
      </p>
      <div className="field">
        b =
        <input
          aria-label="b"
          value={draft.by}
          autoComplete="off"
          aria-invalid={isWrong}
          onChange={({ target }) => onChange({ by: target.value })}
        />
        <IconButton
          icon={Minus}
          label="Smaller b"
          disabled={by.lte(0)}
          onClick={() => onChange({ by: by.ceil().sub(1).toFraction() })}
        />
        <IconButton
          icon={Plus}
          label="Larger b"
          onClick={() => onChange({ by: by.floor().add(1).toFraction() })}
        />
      </div>
      <WeightTable tower={tower} cone={cone} />
    </>
  );
}
