import { useEffect, useState } from 'react';
import { figure } from '../../formats/figures.ts';
import type { Placed } from '../../drawing/tree/layout.ts';
import type { Inspection } from '../../solve/inspect.ts';
import type { PowerConeReport } from '../../solve/report.ts';
import { isLeaf } from '../../tower/leaves.ts';
import { resolved } from '../../tower/tower.ts';
import { Stepper } from '../shared/Stepper.tsx';
import { useSolving } from '../state/solving.ts';
import { Footer } from '../tree/CardView.tsx';
import { Tree } from '../tree/Tree.tsx';
import { RuleStep } from './RuleStep.tsx';

const STEP_MILLISECONDS = 1400;

/** The duals on the tree. They come back through the moves in reverse order, one rule at a time. */
export function Recovery({
  cone: { tower, game },
  inspection,
}: {
  cone: PowerConeReport;
  inspection?: Inspection;
}) {
  const steps = inspection ? game.moves.length : 0;
  const step = Math.min(useSolving((solving) => solving.step) ?? steps, steps);
  const [picked, setPicked] = useState<{ step: number; tower: unknown; cone: number }>();
  const [wantsPlay, setPlaying] = useState(false);
  const isPlaying = wantsPlay && step < steps;
  if (wantsPlay && !isPlaying) setPlaying(false);
  const goTo = (next: number) => useSolving.setState({ step: next < steps ? next : undefined });
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(
      () => useSolving.setState({ step: step + 1 }),
      STEP_MILLISECONDS / Math.max(1, steps / 12),
    );
    return () => clearTimeout(timer);
  }, [isPlaying, step, steps]);

  const reached = new Set(game.moves.slice(steps - step, steps).map((move) => move.cone));
  const current = game.moves[steps - step]?.cone ?? tower.cones.findLast(isLeaf)!.id;
  const selected = picked?.step === step && picked.tower === tower ? picked.cone : current;
  const hasDual = (id: number) => inspection !== undefined && (reached.has(id) || isLeaf(tower.cones[id]));
  const decorate = ({ cone, card }: Placed) => {
    if (!hasDual(cone.id) || card.status === 'shared') return undefined;
    const { s, t, leaving } = inspection!.cones[cone.id].dual;
    const variables = [
      ...new Set(
        resolved(tower, cone)
          .terms.slice(0, 24)
          .map((term) => term.variable),
      ),
    ];
    const items = variables.map((variable) => figure(s.get(variable) ?? 0, 3));
    const ending = ` | ${figure(t[0], 3)}${t.length > 1 ? ', …' : ''}`;
    const said = `dual ${items.slice(0, 8).join(', ')}${ending}${leaving.size > 0 ? ', and a term on a shared variable' : ''}`;
    return { said, content: <Footer card={card} items={items} ending={ending} /> };
  };
  return (
    <>
      <Tree
        tower={tower}
        footer
        selected={selected}
        latest={selected}
        decorate={decorate}
        onSelect={(cone) => setPicked({ step, tower, cone })}
      />
      {inspection && (
        <div className="rule-step stack">
          <div className="row not-presented">
            <Stepper
              noun="rule"
              at={step}
              length={steps}
              isPlaying={isPlaying}
              onSeek={(next) => (setPlaying(false), goTo(next))}
              onToggle={() => (step === steps && goTo(0), setPlaying(!isPlaying))}
            />
          </div>
          <div
            className="scrolls stack"
            tabIndex={0}
            role="group"
            aria-label="This step"
            aria-live="polite"
            data-testid="rule-step"
          >
            {hasDual(selected) ? (
              <RuleStep tower={tower} cone={tower.cones[selected]} inspection={inspection} />
            ) : (
              <p className="quiet">
                {tower.cones[selected].unused
                  ? 'This cone is no longer in the tower.'
                  : 'The duals have not come back this far yet.'}
              </p>
            )}
          </div>
        </div>
      )}
    </>
  );
}
