// The open cones of a half-played position are not independent: one may borrow a variable from another.
// This looks a few moves ahead for such shares, on the real tower.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { leaves, openCones, score } from '../../tower/leaves.ts';
import { Line } from '../../tower/play.ts';
import type { Cone, Move, Tower } from '../../tower/tower.ts';
import { peel, withoutBase } from '../splits.ts';
import { shareAllTwins, twinSplits } from '../twins.ts';

const MAX_LEAVES = 16;
const MAX_ENTRIES = 12;
const DEPTH = 5;
const WIDTH = 6;

/** The opening moves after which finishing each open cone by itself looks cheapest. Yields after each trial. */
export function* borrowingLine(
  start: Tower,
  below: number,
  estimate: (tower: Tower, cone: Cone) => number,
): Generator<'step', Line> {
  const judged = (line: Line) => {
    shareAllTwins(line, below);
    const costs = openCones(line.tower).map((cone) => estimate(line.tower, cone) - 1);
    return { line, cones: costs.reduce((a, b) => a + b, score(line.tower)) };
  };
  const isSmall = leaves(start).length <= MAX_LEAVES && start.alpha.length <= MAX_ENTRIES;
  if (start.cones.length === 1 || !isSmall) return new Line(start);

  let best = judged(new Line(start));
  let beam = [best];
  for (let depth = 0; depth < DEPTH; depth++) {
    const next: typeof beam = [];
    for (const { line } of beam) {
      for (const cone of openCones(line.tower, undefined, below)) {
        const splits = twinSplits(line.tower, cone).map(({ move }): Move | undefined => move);
        for (const move of [...splits, peel(cone), withoutBase(line.tower, cone)]) {
          const branch = line.fork();
          if (move && !(orRefusal(() => branch.play(move)) instanceof InputError)) next.push(judged(branch));
        }
        yield 'step';
      }
    }
    beam = next.sort((a, b) => a.cones - b.cones).slice(0, WIDTH);
    if (beam[0]?.cones < best.cones) best = beam[0];
  }
  return best.line;
}
