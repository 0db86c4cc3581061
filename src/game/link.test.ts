import fc from 'fast-check';
import { expect, test } from 'vitest';
import fixtures from './fixtures/links-v1.json';
import { orRefusal, InputError } from '../cone/input-error.ts';
import { anyGame, SEEDED } from '../testing/random-play.ts';
import { score } from '../tower/leaves.ts';
import { replay } from '../tower/play.ts';
import { readLink, writeLink } from './link.ts';
import { atEnd, gameAt } from './position.ts';

test.each(fixtures)('the released link $link opens whole', ({ link, cones, ...expected }) => {
  const read = readLink(`https://example.org/page#${link}`);
  expect({ ...read, ...read.position, alpha: read.position.alpha.join() }).toMatchObject(expected);
  expect(score(replay(gameAt(read)))).toBe(cones);
  if (link.startsWith('v=')) expect(writeLink(read)).toBe(link);
});

test('any game comes back from its link', () => {
  fc.assert(
    fc.property(anyGame, ({ game }) => {
      const { position } = readLink(writeLink(atEnd({ ...game, goal: 'second-order' })));
      expect(replay(position).cones.map(({ terms }) => terms)).toEqual(
        replay(game).cones.map(({ terms }) => terms),
      );
    }),
    SEEDED,
  );
});

test.each([
  ['', '1,2,3'],
  ['alpha=25%,75%', '1,3'],
  ['alpha=1%2F8%2C+7%2F8&colour=red', '1,7'],
  ['Alpha=(2, 4)&BASE=Simple&', '1,2'],
])('the short form “%s” is read', (link, alpha) => expect(readLink(link).position.alpha.join()).toBe(alpha));

test('whole numbers mean the same in a link that the page wrote as in the short form', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(2000), { minLength: 1, maxLength: 6 }), (weights) => {
      const link = `alpha=${weights},7,9`;
      expect(readLink(`v=1&${link}`)).toEqual(readLink(link));
    }),
    SEEDED,
  );
});

test.each([
  ['v=2&alpha=1,2', /newer version/],
  ['alpha=1,-2', /negative/],
  ['alpha=', /empty/i],
  [`alpha=${'1,'.repeat(1000)}1`, /1,000/],
  [`alpha=1,${'7'.repeat(41)}`, /40/],
  ['alpha=1,2&base=wide', /no base “wide”/],
  ['alpha=1,2&strategy=luck', /no strategy “luck”/],
  ['alpha=1,2&moves=s0_0x', /Move 1, “s0_0x”, cannot be read/],
  ['alpha=1,2&moves=e0_1~e0_1', /Move 2 is not legal/],
  ['at=2&alpha=1,2&moves=e0_1', /“at” must be/],
  ['v=1&base=norm&alp', /not of the form key=value/],
  ['numbers=y:many', /not a name and a number/],
])('the link “%s” is refused', (link, cause) => expect(() => readLink(link)).toThrow(cause));

test('a link with one character changed gives a position or a plain message', () => {
  const damage = fc.tuple(fc.constantFrom(...fixtures), fc.nat(), fc.constantFrom(...'019x._~/&=%,;eh', ''));
  fc.assert(
    fc.property(damage, ([{ link }, place, character]) => {
      const at = place % link.length;
      const read = orRefusal(() => readLink(link.slice(0, at) + character + link.slice(at + 1)));
      if (read instanceof InputError) expect(read.message).toMatch(/^This link cannot be opened\. /);
      else expect(replay(read.position).cones.length).toBeGreaterThan(0);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
