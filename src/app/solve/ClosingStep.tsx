import { dualTerms, summed } from '../../formats/dual-inequality.ts';
import { figure, magnitude } from '../../formats/figures.ts';
import { shortList } from '../../game/describe.ts';
import type { Addend } from '../../solve/model/closing.ts';
import { typeset } from '../../tower/maths-text.ts';
import { labelOf } from '../../tower/names.ts';
import type { Summary } from '../engine/summary.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { InequalitySum, type Line } from '../shared/InequalitySum.tsx';
import type { BuiltCone } from './useSolution.ts';

const DIGITS = 4;

interface Props {
  readonly summary: Summary;
  readonly cone: BuiltCone;
}

function WholeSum({ addends, coneCount }: { addends: readonly Addend[]; coneCount: number }) {
  const parts = addends.map(({ source, terms }): Line => ({
    title:
      'cone' in source
        ? coneCount > 1
          ? `cone ${source.cone + 1}, of ${source.label}`
          : 'the cone’s dual'
        : `${figure(source.multiple, DIGITS)} × ${source.label}`,
    terms: terms.map(({ name, coefficient }) => ({ name: typeset(name, true), coefficient })),
  }));
  const total = { title: 'sum', terms: summed(parts.flatMap(({ terms }) => terms)) };
  return <InequalitySum parts={parts} total={total} digits={DIGITS} />;
}

function HeldAtZero({ cone: { tower, heldAtZero, dualExists } }: Pick<Props, 'cone'>) {
  const held = shortList(heldAtZero!.map((variable) => labelOf(tower, variable)));
  const verdict = dualExists
    ? 'Solved without its tower.'
    : dualExists === false
      ? 'No dual exists for this cone.'
      : 'No dual was found for this cone.';
  const why = dualExists === false ? ' A first small amount of it would be worth more than any price.' : '';
  return (
    <p>
      <strong>{verdict}</strong>{' '}
      <Subscripted>{`The constraints hold ${held} at zero, so the base is zero too.${why}`}</Subscripted>
    </p>
  );
}

/** The last step, which joins the cone's dual to the constraints, or why there is none. */
export function ClosingStep({
  summary: { status, objective, model, coneCount, certificateError },
  cone,
}: Props) {
  const sum = model?.addends && <WholeSum addends={model.addends} coneCount={coneCount} />;
  if (status === 'infeasible') {
    return (
      <>
        <p>
          <strong>A contradiction.</strong> A feasible point would obey each dual and each constraint, and so
          their sum, which is −1 ≥ 0{certificateError ? `, to within ${magnitude(certificateError)}` : ''}.
        </p>
        {sum}
      </>
    );
  }
  if (cone.heldAtZero) return <HeldAtZero cone={cone} />;
  if (status !== 'optimal') return <p>Without an optimum, there are no duals to rely on.</p>;
  if (!cone.binds) {
    return (
      <p>
        <strong>
          <Glossed>This cone is slack.</Glossed>
        </strong>{' '}
        The optimum does not press against it, so its dual is 0 ≥ 0.
      </p>
    );
  }
  const { tower, block, solution } = cone;
  const own =
    block.kind === 'POW' &&
    dualTerms(tower, tower.cones[0], { s: new Map(solution!.s.entries()), t: solution!.t });
  return (
    <>
      <p>
        <strong>Prices.</strong>{' '}
        <Glossed>{`Add ${coneCount > 1 ? 'every cone’s dual' : 'the cone’s dual'} and each constraint times its price. Only the objective is left: no point beats the optimum, about ${figure(objective!, DIGITS)}.`}</Glossed>
      </p>
      {sum ??
        (own && (
          <InequalitySum parts={[]} total={{ title: 'this cone’s dual', terms: own }} digits={DIGITS} />
        ))}
    </>
  );
}
