import { expect, test } from 'vitest';
import record from './fixtures/kept-file-v1.json';
import { keptRecord, readKeptFile } from './kept-file.ts';

test('a file kept by version 1 is read, and written the same', () => {
  expect(keptRecord(readKeptFile(record)!)).toEqual(record);
});

test.each([undefined, 'text', { ...record, version: 2 }, { ...record, content: 3 }])(
  '%j is no kept file',
  (other) => {
    expect(readKeptFile(other)).toBeUndefined();
  },
);
