import { expect, test } from 'vitest';
import { InputError } from '../cone/input-error.ts';
import { decodeText } from './text.ts';

const TEXT = 'Größe\r\n½\t1, 2\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16 LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(TEXT, 'latin1')],
  ['DOS', Buffer.from(`${TEXT}\x1a`)],
])('%s is decoded', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test.each([
  [/binary/, [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0]],
  [/binary/, [0x31, 0, 0, 0, 0x32, 0, 0, 0]],
  [/CSV/, [0x50, 0x4b, 3, 4, 20, 0]],
  [/UTF-32/, [0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]],
])('what is not text is refused: %s', (message, bytes) => {
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(InputError);
  expect(() => decodeText(Uint8Array.from(bytes))).toThrow(message);
});
