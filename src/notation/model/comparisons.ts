// One line of a model can compare many things: 0 <= h <= 1, x, y >= 0, or x >= 0, y <= 1.
import type { Constants } from '../expression/constant.ts';
import { NotationError, type Expression, type Span, type Statement } from '../expression/syntax.ts';
import { termCount } from './syntax.ts';

export interface Pair {
  readonly left: Expression;
  readonly sign: '<=' | '>=' | '=';
  readonly right: Expression;
  /** `right` is the line's right-hand side, which its price is about. */
  readonly isLast: boolean;
  readonly span: Span;
}

const itemsOf = (side: Expression): readonly Expression[] => (side.kind === 'list' ? side.items : [side]);

/** x, y as against [x, y]. */
const isBareList = (side: Expression): boolean => side.kind === 'list' && side.items[0].from === side.from;

/** x in [0, 1]. */
function interval({ sides: [member, set], signs, ...span }: Statement): Pair[] {
  if (signs.length > 1 || set.kind !== 'list' || set.items.length !== 2 || !set.text.startsWith('['))
    throw new NotationError(
      span,
      'names a set, and a model knows only intervals such as [0, 1]. Write it as an inequality.',
    );
  return itemsOf(member).flatMap((left): Pair[] => [
    { left, sign: '>=', right: set.items[0], isLast: false, span },
    { left, sign: '<=', right: set.items[1], isLast: true, span },
  ]);
}

/** Each item with the one other side, or two lists item by item. */
function matched(left: readonly Expression[], right: readonly Expression[], span: Span) {
  if (left.length > 1 && right.length > 1 && left.length !== right.length)
    throw new NotationError(span, 'compares two lists of different lengths.');
  return (left.length > 1 ? left : right).map((_, i) => ({
    left: left[i] ?? left[0],
    right: right[i] ?? right[0],
  }));
}

export function pairsOf(statement: Statement, constants: Constants, isLabelled: boolean): Pair[] {
  const { sides, signs } = statement;
  if (signs.length === 0) throw new NotationError(statement, 'is no constraint: it has no <=, >= or =.');
  if (signs.includes('in')) return interval(statement);
  const isNumber = (side: Expression) => termCount(side, constants) === 0;
  const last = sides.length - 1;
  // In 0 <= x, y <= 1 both lie between the bounds. In x >= 0, y <= 1 the comma ends a constraint.
  const isCut = (i: number) =>
    i > 0 &&
    i < last &&
    isBareList(sides[i]) &&
    !(
      isNumber(sides[i - 1]) &&
      isNumber(sides[i + 1]) &&
      signs[i - 1] === signs[i] &&
      !itemsOf(sides[i]).some(isNumber)
    );
  if (isLabelled && sides.some((_, i) => isCut(i)))
    throw new NotationError(statement, 'is several constraints under one label. Give each a line.');
  return signs.flatMap((sign, i) => {
    const left = isCut(i) ? itemsOf(sides[i]).slice(1) : itemsOf(sides[i]);
    const right = isCut(i + 1) ? itemsOf(sides[i + 1]).slice(0, 1) : itemsOf(sides[i + 1]);
    return matched(left, right, statement).map((pair) => {
      const from = pair.left.from;
      const to = pair.right.to;
      const span = { from, to, text: statement.text.slice(from - statement.from, to - statement.from) };
      return { ...pair, sign: sign as Pair['sign'], isLast: i + 1 === last, span };
    });
  });
}
