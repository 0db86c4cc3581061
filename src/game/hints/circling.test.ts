import { expect, test } from 'vitest';
import { readLink } from '../link.ts';
import { towerAt } from '../timeline.ts';
import { circleIn } from './circling.ts';

function circleAfter(moves: string) {
  const { position } = readLink(`alpha=1,2&base=simple&moves=${moves}`);
  return circleIn(towerAt(position), position.goal)?.id;
}

test('the same weights for a third time are a circle, and for a second time not yet', () => {
  expect(circleAfter('s0_0x1.1x1/2')).toBeUndefined();
  expect(circleAfter('s0_0x1.1x1/2~s1_0x1/2.1x1')).toBe(0);
});

test('so are three expansions in a row', () => {
  expect(circleAfter('e0_1~e1_1')).toBeUndefined();
  expect(circleAfter('e0_1~e1_1~e2_1')).toBe(0);
});
