import { useEffect, useState } from 'react';
import type { Placed } from '../../drawing/tree/layout.ts';
import { inequalityText } from '../../formats/dual-inequality.ts';
import type { Inspection } from '../../solve/inspect.ts';
import { isLeaf } from '../../tower/leaves.ts';
import { typeset } from '../../tower/maths-text.ts';
import type { Summary } from '../engine/summary.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { Stepper } from '../shared/Stepper.tsx';
import { seekRecovery } from '../state/solving.ts';
import { Footer } from '../tree/CardView.tsx';
import { Tree } from '../tree/Tree.tsx';
import { ClosingStep } from './ClosingStep.tsx';
import { RuleStep } from './RuleStep.tsx';
import { shownDual } from './shown-dual.ts';
import { undoneAt } from './steps.ts';
import type { BuiltCone } from './useSolution.ts';

const STEP_MILLISECONDS = 2200;
/** Digits, and terms, of a dual on its card: the first that fits is used. */
const SHORTENINGS = [
  [3, 12],
  [2, 12],
  [2, 6],
  [2, 4],
  [2, 3],
  [2, 2],
  [2, 1],
];

interface Props {
  readonly summary: Summary;
  readonly cone: BuiltCone;
  readonly inspection?: Inspection;
  readonly step: number;
  /** 0 where there are no duals to recover. */
  readonly steps: number;
}

function StepControl({ step, steps }: Pick<Props, 'step' | 'steps'>) {
  const [wantsPlay, setPlaying] = useState(false);
  const isPlaying = wantsPlay && step < steps;
  if (wantsPlay && !isPlaying) setPlaying(false);
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(() => seekRecovery(step + 1), STEP_MILLISECONDS / Math.max(1, steps / 12));
    return () => clearTimeout(timer);
  }, [isPlaying, step, steps]);
  const seek = (next: number) => {
    setPlaying(false);
    seekRecovery(next < steps ? next : undefined);
  };
  const toggle = () => {
    if (step === steps) seekRecovery(0);
    setPlaying(!isPlaying);
  };
  return (
    <div className="row not-presented">
      <Stepper noun="step" at={step} length={steps} isPlaying={isPlaying} onSeek={seek} onToggle={toggle} />
    </div>
  );
}

/** The duals on the tree. They come back through the moves in reverse order, one rule at a time. */
export function Recovery({ summary, cone, inspection, step, steps }: Props) {
  const { tower, game } = cone;
  const [picked, setPicked] = useState<{ step: number; tower: unknown; cone: number }>();
  const chosen = picked?.step === step && picked.tower === tower ? picked.cone : undefined;
  const undone = undoneAt(game, step);
  const reached = new Set(undone.map((move) => move.cone));
  const current = step === 1 ? tower.cones.findLast(isLeaf)!.id : (undone.at(-1)?.cone ?? 0);
  const selected = chosen ?? current;
  const hasDual = (id: number) => step > 0 && (reached.has(id) || isLeaf(tower.cones[id]));
  const decorate = ({ cone: { id }, card }: Placed) => {
    if (!hasDual(id) || card.status === 'shared') return undefined;
    const terms = shownDual(tower, tower.cones[id], inspection!);
    const lines = SHORTENINGS.map(([digits, most]) => inequalityText(terms, digits, most));
    return { said: `dual ${lines[0]}`, content: <Footer card={card} lines={lines} /> };
  };
  const explanation = () => {
    if (steps === 0 || (step === steps && chosen === undefined))
      return <ClosingStep summary={summary} cone={cone} />;
    if (hasDual(selected))
      return <RuleStep tower={tower} cone={tower.cones[selected]} inspection={inspection!} />;
    if (step === 0)
      return (
        <p>
          <Subscripted>{`${typeset(cone.origin?.remarks.join(' ') ?? '', true)} The solver is given only the finished cones of this tower. What does it say about them?`}</Subscripted>
        </p>
      );
    return (
      <p>
        {tower.cones[selected].unused
          ? 'This cone is no longer in the tower.'
          : 'The duals have not come back this far yet.'}
      </p>
    );
  };
  return (
    <>
      <Tree
        {...{ tower, selected, decorate }}
        footer={steps > 0}
        latest={selected}
        onSelect={(id) => setPicked({ step, tower, cone: id })}
      />
      <div className="rule-step">
        {steps > 0 && <StepControl step={step} steps={steps} />}
        <div
          className="scrolls stack"
          tabIndex={0}
          role="group"
          aria-label="This step"
          aria-live="polite"
          data-testid="rule-step"
        >
          {explanation()}
        </div>
      </div>
    </>
  );
}
