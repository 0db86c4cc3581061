// Chares (2009): k − 1 power cones with two weights each, by splits alone.
import { isFinished } from '../tower/leaves.ts';
import { entirely, tidied, type Strategy } from './strategy.ts';

export const powerChain: Strategy = {
  name: 'power-chain',
  title: 'Chain of 3-D power cones',
  summary: 'Another goal: split off two weights at a time, and leave them as three-dimensional power cones.',
  goal: 'power-chain',
  finish(line, start) {
    for (let cone = tidied(line, start); !isFinished(cone, 'power-chain');) {
      const parts = [entirely(cone, [0, cone.terms.length - 1])];
      cone = line.advance({ rule: 'split', cone: cone.id, parts });
    }
  },
};
