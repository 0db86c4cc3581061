import { Atlas } from '../../../minimality/atlas/atlas.ts';
import { loadClarabel } from '../../../solve/solvers/clarabel.ts';

type Asset = 'atlas' | 'solver';

let urls: Record<Asset, string>;
let atlas: Atlas | undefined;
let hasSolver = false;

export function locateAssets(given: typeof urls): void {
  urls = given;
}

async function bytesOf(asset: Asset): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(urls[asset]).catch(() => undefined);
  if (!response?.ok) throw new Error(`The ${asset} could not be loaded. Check the connection.`);
  return new Uint8Array(await response.arrayBuffer());
}

export const loadAtlas = async (): Promise<Atlas> => (atlas ??= new Atlas(await bytesOf('atlas')));

export async function loadSolver(): Promise<void> {
  if (!hasSolver) loadClarabel(await bytesOf('solver'));
  hasSolver = true;
}
