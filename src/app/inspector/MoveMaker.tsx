import { useState } from 'react';
import { attempt, InputError } from '../../cone/input-error.ts';
import type { LikelyMove } from '../../game/likely/likely-moves.ts';
import { isFinished } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { isTidy } from '../../tower/rules/tidy.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Choice } from '../shared/Choice.tsx';
import { Subscripted } from '../shared/Chip.tsx';
import { allowsHints, allowsStrategies, play, usePosition } from '../state/game.ts';
import { useHint } from '../state/hints.ts';
import { useDrafted } from '../state/drafted.ts';
import { sharesIn } from '../../game/shares.ts';
import { draftOf, emptyDraft, moveOf, type Draft, type Rule } from './draft.ts';
import { ExpandEditor } from './ExpandEditor.tsx';
import { FinishCone } from './FinishCone.tsx';
import { LeafOrderOf } from './LeafOrder.tsx';
import { LikelyMoves } from './LikelyMoves.tsx';
import { Preview } from './Preview.tsx';
import { SplitEditor } from './SplitEditor.tsx';
import { TidyEditor } from './TidyEditor.tsx';
import { WeightTable } from './WeightTable.tsx';

const TITLES: Record<Rule, string> = { split: 'Split', expand: 'Expand', tidy: 'Tidy', share: 'Share' };

/** Puts a move on one leaf together, and shows its result before it is made. */
export function MoveMaker({ tower, cone }: { tower: Tower; cone: Cone }) {
  const position = usePosition();
  const share = sharesIn(tower).get(cone.id);
  const hinted = useHint(({ grade, advice }) =>
    grade === 'move' && advice?.move?.cone === cone.id ? advice.move : undefined,
  );
  const [edited, setDraft] = useState<Draft>();
  const [glanced, setGlanced] = useState<LikelyMove>();
  const usual = share ? 'share' : isTidy(tower, cone) ? 'split' : 'tidy';
  const draft = edited ?? (hinted ? draftOf(cone, hinted) : emptyDraft(cone, usual));
  const move = attempt(() => moveOf(draft, cone, share));
  useDrafted(move instanceof InputError ? undefined : move);
  const isDone = isFinished(cone, position.goal);

  if (isDone && !share && !edited && !hinted) {
    return (
      <div className="stack body">
        <p>There is nothing left to do here.</p>
        <WeightTable tower={tower} cone={cone} />
        <LeafOrderOf tower={tower} cone={cone} />
      </div>
    );
  }
  const rules: Rule[] = ['split', 'expand', 'tidy', ...(share ? (['share'] as const) : [])];
  const editor = {
    tower,
    cone,
    draft,
    onChange: (changes: Partial<Draft>) => setDraft({ ...draft, move: undefined, ...changes }),
  };
  return (
    <form
      className="move-maker"
      onSubmit={(event) => (event.preventDefault(), move && !(move instanceof InputError) && play(move))}
    >
      <div className="stack body">
        {allowsHints(position) && <LikelyMoves tower={tower} cone={cone} onGlance={setGlanced} />}
        <Choice<Rule>
          label="Rule"
          options={rules.map((value) => ({ value, title: TITLES[value] }))}
          value={draft.rule}
          onChange={(rule) => editor.onChange({ rule })}
        />
        {draft.rule === 'split' && <SplitEditor {...editor} />}
        {draft.rule === 'expand' && <ExpandEditor {...editor} />}
        {draft.rule === 'tidy' && <TidyEditor {...editor} />}
        {draft.rule === 'share' && share && (
          <p>
            <Subscripted>{`${labelOf(tower, cone.base)} and ${labelOf(tower, share.twin)} stand for the same monomial in x. One variable can serve for both, and then this cone is not needed.`}</Subscripted>
          </p>
        )}
        {isDone && <LeafOrderOf tower={tower} cone={cone} />}
        {allowsStrategies(position) && !isDone && cone.id > 0 && <FinishCone cone={cone} />}
      </div>
      <Preview
        tower={tower}
        goal={position.goal}
        move={glanced?.moves[0] ?? move}
        title={TITLES[glanced?.moves[0].rule ?? draft.rule]}
      />
    </form>
  );
}
