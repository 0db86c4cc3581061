import { readFileSync } from 'node:fs';
import { Atlas } from '../minimality/atlas/atlas.ts';

export const atlasFile = readFileSync(new URL('../minimality/atlas/atlas.bin', import.meta.url));
export const atlas = new Atlas(atlasFile);
