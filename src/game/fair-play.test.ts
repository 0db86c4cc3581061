import { expect, test } from 'vitest';
import { readLink } from './link.ts';

test.each([
  'goal=power-chain',
  'strategy=power-chain',
  'strategy=best',
  'alpha=1,1&of=1,pi',
  'alpha=1,pi',
  'moves=e0_1',
  'level=first-split',
])('“%s” changes nothing in a challenge', (keys) => {
  const challenge = 'challenge=3,13;5,11';
  expect(readLink(`${challenge}&${keys}`)).toEqual(readLink(challenge));
});

const LEVEL = 'level=duals&alpha=1,3&base=simple';

test('a link keeps a level whose rules it keeps', () => {
  expect(readLink(`${LEVEL}&moves=s0_0x1.1x1`).position).toMatchObject({ level: 'duals', moves: [{}] });
  expect(readLink(`${LEVEL}&of=1,pi`).position).toEqual(readLink(LEVEL).position);
});

test.each(['alpha=1,1', 'base=norm', 'goal=power-chain', 'strategy=best', 'strategy=power-chain'])(
  '“%s” turns a level into free play',
  (keys) => expect(readLink(`${LEVEL}&${keys}`).position.level).toBeUndefined(),
);
