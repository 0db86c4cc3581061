import { Gunzip } from 'fflate';
import { InputError } from '../../cone/input-error.ts';
import { checkBytes } from './limits.ts';

// Deflate expands at most about a thousandfold, so one slice cannot take us far past the limit.
const SLICE = 4096;

/** The content of a gzip file. Any other bytes come back as they are. */
export function unzipped(bytes: Uint8Array): Uint8Array {
  checkBytes(bytes.length);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    checkBytes((size += chunk.length));
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < bytes.length; at += SLICE)
      stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The gzip file is damaged or cut short.');
  }
  const content = new Uint8Array(size);
  chunks.reduce((at, chunk) => (content.set(chunk, at), at + chunk.length), 0);
  return content;
}
