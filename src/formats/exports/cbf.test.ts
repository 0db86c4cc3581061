import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shares } from '../../cone/weights.ts';
import { solveProblem } from '../../solve/solve.ts';
import { loadClarabel } from '../../solve/solvers/clarabel.ts';
import { powerChain } from '../../strategies/power-chain.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { anyGame, SEEDED } from '../../testing/random-play.ts';
import { newTower } from '../../tower/tower.ts';
import type { TowerOptions } from '../../solve/lowering/towers.ts';
import { readCbf } from '../cbf/read.ts';
import { cbf } from './cbf.ts';

loadClarabel(readFileSync('node_modules/cvxjs/wasm/pkg/web/clarabel_wasm_bg.wasm'));

const towerFor: TowerOptions['towerFor'] = (alpha, base) => ({
  alpha,
  base,
  moves: playStrategy(powersOfTwo, newTower(alpha, base)).moves,
});

test.each([powersOfTwo, powerChain])(
  'any game finished by $name solves to the stated optimum',
  (strategy) => {
    const property = fc.property(anyGame, ({ tower }) => {
      const text = cbf.write(playStrategy(strategy, tower).tower);
      const { objective, x } = solveProblem(readCbf(text).problem, { towerFor });
      expect(objective).toBeCloseTo(Number(/largest z is .* = ([\d.]+),/.exec(text)![1]), 6);
      shares(tower.alpha).forEach((share, i) => expect(x![i]).toBeCloseTo(share, 3));
      if (strategy === powersOfTwo) expect(text).not.toContain('POW');
    });
    fc.assert(property, SEEDED);
  },
);
