import fc from 'fast-check';
import Fraction from 'fraction.js';
import { orRefusal } from '../cone/input-error.ts';
import { BASES } from '../cone/weights.ts';
import { leaves } from '../tower/leaves.ts';
import { Line } from '../tower/play.ts';
import { newTower, variableCount, type Move, type Tower } from '../tower/tower.ts';

export const SEEDED = { seed: 2017, numRuns: 150 };

export const anyAlpha = fc
  .array(fc.bigInt(0n, 12n), { minLength: 1, maxLength: 6 })
  .filter((alpha) => alpha.some((weight) => weight > 0n));

function candidates(tower: Tower, dice: number[]): Move[] {
  const all = leaves(tower);
  const { id: cone, terms } = all[dice[0] % all.length];
  const roll = (i: number, sides: number) => dice[2 + (i % 6)] % sides;
  switch (dice[1] % 8) {
    case 0:
      return [{ rule: 'tidy', cone }];
    case 1: {
      const halves = terms.map((term, entry) => ({
        entry,
        weight: new Fraction(term.weight, entry ? 1n : 2n),
      }));
      return [{ rule: 'tidy', cone, entries: [...halves, halves[0]].reverse() }];
    }
    case 2:
      return [{ rule: 'expand', cone, by: new Fraction(roll(0, 7), 1 + roll(1, 2)) }];
    case 3:
    case 4: {
      const twins = Array.from({ length: variableCount(tower) }, (_, twin) => twin);
      return all.flatMap((leaf) => twins.map((twin) => ({ rule: 'share', cone: leaf.id, twin })));
    }
    default: {
      const part = terms.map((term, entry) => ({
        entry,
        weight: new Fraction(term.weight * BigInt(roll(entry, 3)), 4n),
      }));
      return [{ rule: 'split', cone, parts: dice[1] % 8 === 5 ? [part, part] : [part] }];
    }
  }
}

/** A game of random legal moves by all five rules, seldom finished, with the tower that it leads to. */
export const anyGame = fc
  .tuple(
    anyAlpha,
    fc.constantFrom(...BASES),
    fc.array(fc.array(fc.noBias(fc.nat(839)), { minLength: 8, maxLength: 8 }), { maxLength: 10 }),
  )
  .map(([alpha, base, throws]) => {
    const line = new Line(newTower(alpha, base));
    for (const dice of throws) {
      candidates(line.tower, dice).some((move) => Array.isArray(orRefusal(() => line.play(move))));
    }
    return { game: { alpha, base, moves: line.moves }, tower: line.tower };
  });
