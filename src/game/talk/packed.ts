// A talk as the value of a link's key: its file, deflated and in base64url.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../cone/input-error.ts';
import { checkTalkLength, readTalk, writeTalk } from './file.ts';
import type { Talk } from './talk.ts';
import { TOUR } from './tour.ts';

const TOUR_KEY = 'tour';
/** Small, since one byte may inflate to a thousand. */
const CHUNK = 1024;
/** UTF-8 takes up to three bytes for one character of a string. */
const BYTES_PER_CHARACTER = 3;

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(strFromU8(bytes, true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const fromBase64Url = (text: string): Uint8Array =>
  strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);

function inflated(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk, isLast) => {
    size += chunk.length;
    checkTalkLength(size / BYTES_PER_CHARACTER);
    text += decoder.decode(chunk, { stream: !isLast });
  });
  for (let at = 0; at < bytes.length; at += CHUNK)
    stream.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  return text;
}

function unpacked(key: string): string {
  try {
    return inflated(fromBase64Url(key));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The talk in this link is damaged, or the link was cut short.');
  }
}

export function packTalk(talk: Talk): string {
  const text = writeTalk(talk);
  if (text === writeTalk(TOUR)) return TOUR_KEY;
  return toBase64Url(deflateSync(strToU8(JSON.stringify(JSON.parse(text))), { level: 9 }));
}

export const unpackTalk = (key: string, readLink: (link: string) => unknown): Talk =>
  key === TOUR_KEY ? TOUR : readTalk(unpacked(key), readLink);
