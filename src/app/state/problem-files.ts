// Opened problem files. They are too large for a link, which names them by an id, so the browser keeps the latest.
import { create } from 'zustand';
import { keptRecord, readKeptFile, type KeptFile } from '../../game/kept-file.ts';
import { warn } from './notices.ts';
import { useScreen } from './place.ts';

const MOST_KEPT = 4;

/** By id, oldest first. Null for a file that this browser does not have. */
export const useProblemFiles = create<ReadonlyMap<string, KeptFile | null>>(() => new Map());

function hold(id: string, file: KeptFile | null): void {
  useProblemFiles.setState((files) => new Map([...files, [id, file] as const].slice(-MOST_KEPT)), true);
}

async function openShelf() {
  const database = await import('idb-keyval');
  return { ...database, shelf: database.createStore('tower-tycoon', 'files') };
}

async function keep(id: string, file: KeptFile): Promise<void> {
  const { set, keys, delMany, shelf } = await openShelf();
  await set(id, keptRecord(file), shelf);
  await delMany((await keys(shelf)).slice(0, -MOST_KEPT), shelf);
}

/** Returns its id. Ids sort by age. */
export function addFile(file: KeptFile): string {
  const id = Date.now().toString(36);
  hold(id, file);
  if (!useScreen.getState().isEmbedded)
    keep(id, file).catch(() => warn(`This browser cannot keep ${file.name}, so a reload will lose it.`));
  return id;
}

export async function fetchFile(id: string): Promise<void> {
  const record = await openShelf()
    .then(({ get, shelf }) => get<unknown>(id, shelf))
    .catch(() => undefined);
  hold(id, readKeptFile(record) ?? null);
}
