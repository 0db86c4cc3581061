import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFamilySettings, writeFamilySettings } from './family-settings.ts';

const STORED = readFileSync('src/game/fixtures/families-v1.json', 'utf8');

test('stored settings open, and are written the same', () => {
  expect(readFamilySettings(STORED).texts.list).toBe('3, 5, 6\n1, 7');
  expect(writeFamilySettings(readFamilySettings(STORED))).toBe(STORED);
});

test('a sum too large to draw is refused', () =>
  expect(() => readFamilySettings(STORED.replace('12', '12000'))).toThrow(/“sum” is missing or wrong/));
