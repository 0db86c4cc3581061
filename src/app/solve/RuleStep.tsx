import { summed } from '../../formats/dual-inequality.ts';
import { currentLabel, shortList } from '../../game/describe.ts';
import type { Inspection } from '../../solve/inspect.ts';
import { labelOf } from '../../tower/names.ts';
import type { Cone, Tower } from '../../tower/tower.ts';
import { Subscripted } from '../shared/Chip.tsx';
import { Glossed } from '../shared/Glossed.tsx';
import { InequalitySum, type Line } from '../shared/InequalitySum.tsx';
import { shownDual } from './shown-dual.ts';

const MOST_PARTS = 3;
const DIGITS = 4;

interface Props {
  readonly tower: Tower;
  readonly cone: Cone;
  readonly inspection: Inspection;
}

function sentenceOf(
  { tower, cone }: Props,
  parts: readonly Line[],
  total: Line,
): [rule: string, text: string] {
  if (!cone.move)
    return [
      'Leaf',
      'The solver returns this dual. It holds at every point of this cone, and with equality at the optimum.',
    ];
  if (cone.move.rule === 'share')
    return [
      'Share',
      `This cone gave way to that of ${currentLabel(tower, cone.base)}, so it has no dual of its own.`,
    ];
  const rule = cone.move.rule[0].toUpperCase() + cone.move.rule.slice(1);
  if (parts.length === 1)
    return [rule, 'The cone below says the same as this one, so its dual serves as it is.'];
  const kept = new Set(total.terms.filter(({ coefficient }) => coefficient !== 0).map(({ name }) => name));
  const gone = summed(parts.flatMap(({ terms }) => terms)).flatMap(({ name }) =>
    kept.has(name) ? [] : name,
  );
  const cancelling = gone.length > 0 ? ` The terms in ${shortList(gone, 5)} cancel.` : '';
  return [rule, `Add the duals below it. Each holds, so their sum does.${cancelling}`];
}

/** One rule of recovery: the duals that go in, and their sum. */
export function RuleStep(props: Props) {
  const { tower, cone, inspection } = props;
  const lineOf = (part: Cone): Line => ({
    title: <Subscripted>{`cone of ${currentLabel(tower, part.base)}`}</Subscripted>,
    terms: shownDual(tower, part, inspection),
  });
  const all = cone.children
    .map((id) => tower.cones[id])
    .filter(({ move, unused }) => move?.rule !== 'share' && !unused)
    .map(lineOf);
  const many = all.slice(0, -1);
  const parts =
    all.length > MOST_PARTS
      ? [{ title: `${many.length} cones`, terms: summed(many.flatMap(({ terms }) => terms)) }, all.at(-1)!]
      : all;
  const total = { ...lineOf(cone), ...(parts.length > 1 && { title: 'sum' }) };
  const [rule, sentence] = sentenceOf(props, parts, total);
  const leaving = [...inspection.cones[cone.id].dual.leaving.keys()].map((variable) =>
    labelOf(tower, variable),
  );
  const remark =
    leaving.length > 0 ? ` What is left of the shared ${shortList(leaving, 5)} cancels further up.` : '';
  return (
    <>
      <p>
        <strong>
          {rule}
          {cone.id === 0 && ', at the root'}.
        </strong>{' '}
        <Glossed>{sentence + remark}</Glossed>
      </p>
      {cone.move?.rule !== 'share' && (
        <InequalitySum parts={parts.length > 1 ? parts : []} total={total} digits={DIGITS} />
      )}
    </>
  );
}
