import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../cone/input-error.ts';
import { readLink } from '../link.ts';
import { partsOf } from './caption.ts';
import { readShelf, readTalk, writeShelf, writeTalk } from './file.ts';
import { packTalk, unpackTalk } from './packed.ts';
import { asksToEmbed, readShowing, withShowing } from './showing.ts';
import { MAX_CAPTION, MAX_SCENES, MAX_TITLE } from './talk.ts';
import { TOUR } from './tour.ts';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');
const scene = { title: 'One', caption: 'Two', link: 'alpha=1,2', steps: true, proves: false };
const fileOf = (scenes: unknown[], title = '') => writeTalk({ title, scenes });

test('the talk of version 1 opens whole, from its file, its link and the storage', () => {
  const talk = readTalk(fixture('talk-v1.json'), readLink);
  expect(talk.title).toBe('Cones, in brief');
  expect(talk.scenes.map(({ title, steps, proves }) => [title, steps, proves])).toEqual([
    ['Three exponents', true, false],
    ['Every strategy', false, false],
    ['No fewer', false, true],
  ]);
  expect(talk.scenes[0].caption).toBe('We want $x_1 x_2^2 x_3^3 \\ge z^6$, for α = (1, 2, 3).');
  const showing = readShowing(JSON.parse(fixture('talk-link-v1.json')).link);
  expect(showing).toMatchObject({ isPresenting: true, scene: 1 });
  expect(unpackTalk(showing.key!, readLink)).toEqual(talk);
  expect(readShelf(fixture('talks-v1.json'))).toEqual([talk]);
});

test('any talk comes back the same from its file, its link and the storage', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 8 });
  const scenes = fc.array(
    fc.record({
      title: text,
      caption: text,
      link: fc.constantFrom(...TOUR.scenes.map(({ link }) => link)),
      steps: fc.boolean(),
      proves: fc.boolean(),
    }),
    { minLength: 1, maxLength: 5 },
  );
  fc.assert(
    fc.property(fc.record({ title: text, scenes }), (talk) => {
      expect(readTalk(writeTalk(talk), readLink)).toEqual(talk);
      expect(unpackTalk(packTalk(talk), readLink)).toEqual(talk);
      expect(readShelf(writeShelf([talk]))).toEqual([talk]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the tour is a talk like any other, with a short name in links', () => {
  expect(packTalk(readTalk(writeTalk(TOUR), readLink))).toBe('tour');
  expect(unpackTalk('tour', readLink)).toBe(TOUR);
});

test('a link that is cut anywhere is refused', () => {
  const key = packTalk({ title: 'Cut', scenes: [scene] });
  for (let length = 1; length < key.length - 1; length++)
    expect(() => unpackTalk(key.slice(0, length), readLink)).toThrow(InputError);
});

test('a short link that inflates to a great deal is refused', () => {
  const key = Buffer.from(deflateSync(strToU8(' '.repeat(2e7)))).toString('base64url');
  // Cut short, so that it is the limit that stops it and not the end.
  expect(() => unpackTalk(key.slice(0, -100), readLink)).toThrow(/at most 300,000 characters/);
});

test.each([
  [fileOf([]), /no scenes/],
  [fileOf(Array(MAX_SCENES + 1).fill(scene)), /at most 60 scenes/],
  [fileOf([scene], 'x'.repeat(MAX_TITLE + 1)), /talk’s title has more than 80/],
  [fileOf([{ ...scene, title: 'x'.repeat(MAX_TITLE + 1) }]), /title of scene 1/],
  [fileOf([scene, { ...scene, caption: 'x'.repeat(MAX_CAPTION + 1) }]), /caption of scene 2/],
  [fileOf([scene, { ...scene, link: 'alpha=1,2&moves=s9_0x1' }]), /Scene 2 is damaged/],
  [fileOf([{ title: 'No link' }]), /scenes\.0\.link/],
  [fileOf([scene]).replace('"version": 1', '"version": 2'), /newer version/],
  [' '.repeat(300_001), /at most 300,000/],
])('a bad talk is refused with its cause (%#)', (text, cause) => {
  expect(() => readTalk(text, readLink)).toThrow(cause);
});

test.each([
  ['If $x^2 \\le y$, then', ['If ', '[x^2 \\le y]', ', then']],
  ['$5 or $10', ['$5 or $10']],
  ['\\$a\\$ and $b$', ['$a$ and ', '[b]']],
  ['one $ alone, <b>bold</b>', ['one $ alone, <b>bold</b>']],
])('the caption %s', (caption, parts) => {
  expect(partsOf(caption).map(({ text, isMaths }) => (isMaths ? `[${text}]` : text))).toEqual(parts);
});

test.each([
  { isPresenting: false, isEmbedded: false, scene: 0 },
  { isPresenting: true, isEmbedded: true, scene: 0 },
  { isPresenting: false, isEmbedded: false, scene: 2, key: 'tour', resume: 'v=1&alpha=x%5E2,1' },
])('how a link is shown survives the address (%#)', (showing) => {
  const link = withShowing('v=1&alpha=5,11', showing);
  expect(readShowing(link)).toEqual(showing);
  expect(readLink(link).position.alpha).toEqual([5n, 11n]);
});

test('a damaged link still asks to be embedded', () => {
  expect(asksToEmbed('#embed=1&alpha')).toBe(true);
  expect(asksToEmbed('#alpha=1&noembed=1')).toBe(false);
});
