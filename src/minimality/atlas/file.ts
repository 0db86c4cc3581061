// The atlas file, before gzip: a version byte; then for each level, kind and sum of weights, in that order,
// a shelf: a 16-bit count of graphs, and the graphs, at one byte a node.
import { gunzipSync, gzipSync } from 'fflate';
import { KINDS, type Kind, type Level } from './generate.ts';
import { MAX_NODES, MAX_SUM } from './packed-graph.ts';

const VERSION = 1;

/** The packed graphs by level, kind and sum. */
export type Shelves = Record<Kind, Uint8Array[]>[];

export function shelve({ patterns }: Level): Shelves[number] {
  const [any, rootless] = KINDS.map((kind) => {
    const shelves = Array.from({ length: MAX_SUM + 1 }, (): number[] => []);
    for (const { graph, weights } of patterns[kind]) shelves[weights.reduce((a, b) => a + b)].push(...graph);
    return shelves.map((shelf) => Uint8Array.from(shelf));
  });
  return { any, rootless };
}

export function writeAtlasFile(levels: readonly Level[]): Uint8Array {
  const bytes = [VERSION];
  for (const level of levels) {
    const shelves = shelve(level);
    for (const shelf of KINDS.flatMap((kind) => shelves[kind])) {
      const count = shelf.length / level.nodes;
      bytes.push(count >> 8, count & 255);
      for (const byte of shelf) bytes.push(byte);
    }
  }
  return gzipSync(Uint8Array.from(bytes), { level: 9, mtime: 0 });
}

/** The shelves of level n are at index n − 1. */
export function readAtlasFile(file: Uint8Array): Shelves {
  const bytes = gunzipSync(file);
  let at = 1;
  const readShelf = (nodes: number) => {
    const start = at + 2;
    at = start + (bytes[at] * 256 + bytes[at + 1]) * nodes;
    return bytes.subarray(start, at);
  };
  const shelves = Array.from({ length: MAX_NODES }, (_, level) => {
    const [any, rootless] = KINDS.map(() => Array.from({ length: MAX_SUM + 1 }, () => readShelf(level + 1)));
    return { any, rootless };
  });
  // A miss in the atlas is a proof, so a file that is cut short must never pass for a whole one.
  if (bytes[0] !== VERSION || at !== bytes.length) throw new Error('The atlas file is damaged.');
  return shelves;
}
