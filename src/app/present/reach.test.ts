import { expect, test } from 'vitest';
import { whyUnreachable } from './reach.ts';

test.each([
  'file:///talks/app.html',
  'http://localhost:4173/',
  'http://127.0.0.1/',
  'http://[::1]/',
  'http://0.0.0.0/',
])('only this machine can open %s', (address) =>
  expect(whyUnreachable(new URL(address))).toMatch(/Only this machine/),
);

test.each(['https://example.org/', 'http://192.0.2.7:4173/', 'https://localhost.example.org/'])(
  'others can open %s',
  (address) => expect(whyUnreachable(new URL(address))).toBeUndefined(),
);
