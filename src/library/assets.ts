// The atlas and the solver travel inside the bundle, so the library needs no file system and no network.
import atlasData from '../minimality/atlas/atlas.bin?inline';
import clarabelData from 'clarabel-web/clarabel_wasm_bg.wasm?url&inline';
import { Atlas } from '../minimality/atlas/atlas.ts';

function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

let loaded: Atlas | undefined;

export const atlas = (): Atlas => (loaded ??= new Atlas(bytesOf(atlasData)));

export const clarabelBytes = (): Uint8Array<ArrayBuffer> => bytesOf(clarabelData);
