import { useMemo, useState, type FormEvent } from 'react';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import type { LikelyMove } from '../../game/likely/likely-moves.ts';
import { fitsOnBoard } from '../../game/midpoint/board.ts';
import { sharesIn } from '../../game/shares.ts';
import { isFinished } from '../../tower/leaves.ts';
import { labelOf } from '../../tower/names.ts';
import { applyMoves } from '../../tower/play.ts';
import { isTidy } from '../../tower/rules/tidy.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Choice } from '../shared/Choice.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { hold, useAim } from '../state/aim.ts';
import { useDrafted } from '../state/drafted.ts';
import { allowsHints, play, usePosition } from '../state/game.ts';
import { useHint } from '../state/hints.ts';
import { useOffers } from '../state/offers.ts';
import { usePicture } from '../state/place.ts';
import { draftOf, emptyDraft, midpointProposal, proposalOf } from './draft.ts';
import type { Draft, Proposal, Rule } from './draft.ts';
import { ExpandEditor } from './ExpandEditor.tsx';
import { LeafOrderOf } from './LeafOrder.tsx';
import { LikelyMoves } from './LikelyMoves.tsx';
import { MidpointEditor } from './MidpointEditor.tsx';
import { Preview, type Outcome } from './Preview.tsx';
import { SplitEditor } from './SplitEditor.tsx';

const TITLES: Record<Rule, string> = {
  split: 'Split',
  expand: 'Expand',
  midpoint: 'Midpoint',
  tidy: 'Tidy',
  share: 'Share',
};

function outcomeOf(tower: Tower, propose: () => Proposal): Outcome {
  return orRefusal(() => {
    const proposal = propose();
    return { ...proposal, next: proposal.moves && applyMoves(tower, proposal.moves) };
  });
}

/** The rules that apply to a leaf, and the one that its editor opens with. */
function useRules(tower: Tower, cone: Cone): { rules: Rule[]; usual: Rule } {
  const { goal } = usePosition();
  const offers = useOffers();
  const isInPoints = usePicture() === 'points';
  const isOpen = !isFinished(cone, goal);
  const applies: Record<Rule, boolean> = {
    split: isOpen,
    expand: isOpen && offers('expand'),
    midpoint: isOpen && (isInPoints || offers('midpoint')) && fitsOnBoard(tower),
    tidy: !isTidy(tower, cone) && offers('tidy'),
    share: sharesIn(tower).has(cone.id),
  };
  const preferred: Rule[] = isInPoints ? ['midpoint', 'share', 'tidy'] : ['share', 'tidy'];
  return {
    rules: (Object.keys(TITLES) as Rule[]).filter((rule) => applies[rule]),
    usual: preferred.find((rule) => applies[rule]) ?? 'split',
  };
}

/** Puts a move on one leaf together, and shows its result before it is made. */
export function MoveMaker({ tower, cone }: { tower: Tower; cone: Cone }) {
  const position = usePosition();
  const isInPoints = usePicture() === 'points';
  const { rules, usual } = useRules(tower, cone);
  const hinted = useHint(({ grade, advice }) =>
    grade === 'move' && advice?.move?.cone === cone.id && !advice.choice ? advice.move : undefined,
  );
  const aim = useAim(tower, cone);
  const end = aim?.selects ? undefined : aim?.place;
  const [edited, setDraft] = useState<Draft>();
  const [glanced, setGlanced] = useState<LikelyMove>();
  const draft = useMemo(
    () => edited ?? (hinted && !end ? draftOf(cone, hinted) : emptyDraft(cone, end ? 'midpoint' : usual)),
    [edited, hinted, end, cone, usual],
  );
  const outcome = useMemo(
    () => outcomeOf(tower, () => (end ? midpointProposal(tower, cone, end) : proposalOf(tower, cone, draft))),
    [tower, cone, draft, end],
  );
  const isRefused = outcome instanceof InputError;
  const moves = isRefused ? undefined : outcome.moves;
  // A pointer that passes over a dot has made no mistake.
  const isWrong = isRefused && (!end || draft.end !== '');
  const own = isRefused && !isWrong ? { prompt: outcome.message } : outcome;
  useDrafted(isRefused ? undefined : (moves?.[0] ?? outcome.begun));

  const onChange = (changes: Partial<Draft>) => setDraft({ ...draft, move: undefined, ...changes });
  const onRule = (rule: Rule) => {
    hold();
    onChange({ rule });
  };
  const onSubmit = (event: FormEvent) => {
    event.preventDefault();
    if (moves) play(...moves);
  };
  const editor = { tower, cone, draft, isWrong, onChange };
  const twin = sharesIn(tower).get(cone.id)?.twin;
  // In Points the list of ends takes their place.
  const hasLikely = allowsHints(position) && !isInPoints;
  return (
    <form className="move-maker" onSubmit={onSubmit}>
      <div className="stack body">
        {hasLikely && <LikelyMoves tower={tower} cone={cone} onGlance={setGlanced} />}
        {rules.length > 1 && (
          <Choice<Rule>
            label="Rule"
            options={rules.map((value) => ({ value, title: TITLES[value] }))}
            value={draft.rule}
            onChange={onRule}
          />
        )}
        {draft.rule === 'split' && <SplitEditor {...editor} />}
        {draft.rule === 'expand' && <ExpandEditor {...editor} />}
        {draft.rule === 'midpoint' && <MidpointEditor {...editor} />}
        {draft.rule === 'tidy' && <p>Drop the zero weights, and write each variable once.</p>}
        {draft.rule === 'share' && twin !== undefined && (
          <p>
            <Glossed>{`${labelOf(tower, cone.base)} and ${labelOf(tower, twin)} are twins: they stand for the same product. One can serve for both.`}</Glossed>
          </p>
        )}
        {isFinished(cone, position.goal) && <LeafOrderOf tower={tower} cone={cone} />}
      </div>
      <Preview
        tower={tower}
        outcome={glanced ? outcomeOf(tower, () => glanced) : own}
        title={TITLES[end ? 'midpoint' : draft.rule]}
        canPlay={moves !== undefined}
      />
    </form>
  );
}
