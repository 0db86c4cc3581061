import { Gunzip } from 'fflate';
import { InputError } from '../../cone/input-error.ts';
import { checkBytes } from './limits.ts';

// Deflate expands at most about a thousandfold, so one slice cannot take us far past the limit.
const SLICE = 4096;
/** Packing never doubles a file. One that takes this much more than that is all headers, which are slow to read. */
const MAX_OVERHEAD = 2 ** 18;
const TRAILER = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

/** The CRC-32 of RFC 1952, continued from that of the bytes before. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

const damaged = (): InputError => new InputError('The gzip file is damaged or cut short.');

function inflatedChunks(bytes: Uint8Array): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let crc = 0;
  const stream = new Gunzip((chunk) => {
    checkBytes((size += chunk.length));
    crc = crc32(chunk, crc);
    chunks.push(chunk);
  });
  // fflate skips the checksums, and a damaged digit would be read as another problem.
  const endMember = (end: number) => {
    if (new DataView(bytes.buffer, bytes.byteOffset).getInt32(end - TRAILER, true) !== crc) throw damaged();
    crc = 0;
  };
  stream.onmember = endMember;
  for (let at = 0; at < bytes.length; at += SLICE) {
    if (at > 2 * size + MAX_OVERHEAD) throw damaged();
    stream.push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  }
  endMember(bytes.length);
  return chunks;
}

/** The content of a gzip file. Any other bytes come back as they are. */
export function unzipped(bytes: Uint8Array): Uint8Array {
  checkBytes(bytes.length);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  let chunks: Uint8Array[];
  try {
    chunks = inflatedChunks(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  const content = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    content.set(chunk, at);
    at += chunk.length;
  }
  return content;
}
