import { expect, test } from 'vitest';
import { readWritten } from '../notation/tower/read-written.ts';
import { pastedTower } from '../tower/pasted.ts';
import { pastedSubject } from './pasted-subject.ts';

test.each([
  ['b u >= t^2; a b >= u^2', 'a b t', 'norm'],
  ['b u >= t^2; a b >= u^2; t >= 0', 'a b t', 'nonnegative'],
  ['b u >= t^2; a t >= u^2', 'a b t', 'nonnegative'],
  ['w >= |t|; (a - 1) u >= w^2; 1 * w >= u^2', '(a − 1) 1 t', 'norm'],
  ['b u >= 1; a b >= u^2', 'a b 1', expect.any(String)],
])('%s keeps its names', (text, names, bound) => {
  const { inequality } = pastedSubject(pastedTower(readWritten(text)));
  expect([[...inequality.names.x, inequality.names.z].join(' '), inequality.bound]).toEqual([names, bound]);
});
