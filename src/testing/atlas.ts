import { readFileSync } from 'node:fs';
import { Atlas } from '../strategies/atlas/atlas.ts';

export const atlasFile = readFileSync(new URL('../../data/atlas.bin', import.meta.url));
export const atlas = new Atlas(atlasFile);
