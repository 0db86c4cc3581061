import katex from 'katex';
import { expect, test } from 'vitest';
import { PICTURES } from '../../game/link.ts';
import { powersOfTwo } from '../../strategies/powers-of-two.ts';
import { playStrategy } from '../../strategies/strategy.ts';
import { newTower } from '../../tower/tower.ts';
import { svg } from './svg.ts';
import { tikz } from './tikz.ts';

const finished = (alpha: bigint[], names?) => playStrategy(powersOfTwo, newTower(alpha, 'norm', names)).tower;

const HOSTILE = { x: ['</text><script>&', '\\input{a}$%#^~', '1'], z: 'a"b\u0000\n}' };

test('the three pictures differ, and the tree is the default', () => {
  const tower = finished([1n, 2n, 3n]);
  for (const exporter of [svg, tikz]) {
    const texts = PICTURES.map((picture) => exporter.write(tower, undefined, { picture }));
    expect(new Set(texts).size).toBe(3);
    expect(exporter.write(tower)).toBe(texts[0]);
  }
});

test.each(['steps', 'tower'])('%s has its exponents in TikZ, in plain ASCII', (picture) => {
  const text = tikz.write(finished([13n, 3n, 14n, 21n, 5n, 18n]), undefined, { picture });
  expect(text).toContain('{$x_{1}^{13}$}');
  expect(text).toContain('{$\\|z\\|^{74}$}');
  expect(text).toMatch(/^[\n -~]+$/);
});

test.each(PICTURES)('in %s, names stay text', (picture) => {
  const tower = finished([1n, 2n, 4n], HOSTILE);
  const markup = svg.write(tower, undefined, { picture });
  const tags = new Set([...markup.matchAll(/<\/?(\w*)/g)].map(([, tag]) => tag));
  expect(['svg', 'title', 'g', 'rect', 'circle', 'path', 'text', 'tspan']).toEqual(
    expect.arrayContaining([...tags]),
  );
  expect(markup).toContain('&lt;');
  expect(markup).not.toMatch(/&(?!lt;|gt;|amp;)/);
  expect(markup).not.toContain('\u0000');

  const labels = [...tikz.write(tower, undefined, { picture }).matchAll(/^\\node.*?\) \{(.*)\};$/gm)];
  expect(labels.some(([, label]) => label.includes('input'))).toBe(true);
  for (const [, label] of labels) {
    expect(label).not.toMatch(/\\input|(?<!\\)[%#]/);
    katex.renderToString(`\\text{${label}}`, { strict: 'ignore' });
  }
});

test('Points is refused for more than three weights', () => {
  expect(() => svg.write(finished([1n, 2n, 3n, 4n]), undefined, { picture: 'points' })).toThrow(
    'two or three',
  );
});
