import katex from 'katex';
import { expect, test } from 'vitest';
import { newTower } from '../tower/tower.ts';
import { inequalityTex } from './tex.ts';

test('exponents of 1 and zero weights are left out, and only a norm base has bars', () => {
  const norm = newTower([1n, 0n, 12n], 'norm');
  const simple = newTower([1n], 'simple');
  expect(inequalityTex(norm, norm.cones[0])).toBe(String.raw`x_{1} \, x_{3}^{12} \geq \lVert z \rVert^{13}`);
  expect(inequalityTex(simple, simple.cones[0])).toBe(String.raw`x_{1} \geq z`);
});

test('a long product renders in KaTeX, in pieces that can wrap', () => {
  const tower = newTower(
    Array.from({ length: 1000 }, (_, i) => BigInt(i + 1)),
    'norm',
  );
  const html = katex.renderToString(inequalityTex(tower, tower.cones[0]), { strict: true });
  expect(html.match(/class="base"/g)!.length).toBeGreaterThanOrEqual(1000);
});
