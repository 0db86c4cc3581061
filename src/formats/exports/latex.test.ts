import katex from 'katex';
import { expect, test } from 'vitest';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { evenly, playStrategy } from '../../strategies/strategy.ts';
import { score } from '../../tower/leaves.ts';
import { applyMove } from '../../tower/play.ts';
import { newTower } from '../../tower/tower.ts';
import { latex } from './latex.ts';

test('a large tower has every cone, in rows that fit and displays that typeset', () => {
  const alpha = Array.from({ length: 250 }, (_, i) => BigInt(1 + ((i * i * 37) % 997)));
  const { tower } = playStrategy(powersOfTwo, newTower(alpha, 'norm'));
  const text = latex.write(tower);
  expect(text.match(/&\\geq/g)).toHaveLength(score(tower) + 1);
  expect(Math.max(...text.split('\n').map((row) => row.split('_').length - 1))).toBeLessThan(16);
  const displays = text.match(/\\begin\{align\*\}[^]*?\\end\{align\*\}/g)!;
  expect(displays.length).toBeGreaterThan(2);
  for (const display of displays)
    katex.renderToString(display, { displayMode: true, strict: true, maxExpand: Infinity });
});

test('an unfinished tower says what is left', () => {
  const start = newTower([1n, 2n, 3n], 'simple');
  const text = latex.write(applyMove(start, { rule: 'split', cone: 0, parts: [evenly([0, 2], 1n)] }));
  expect(text).toContain(String.raw`there is $u_{1} \geq 0$ with`);
  expect(text).toContain(String.raw`x_{2} \, x_{3} \, u_{1} &\geq z^{3}`);
  expect(text).toContain('one is not a second-order cone');
  expect(latex.write(start)).toContain('is not a second-order cone as it stands');
});
