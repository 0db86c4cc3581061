// The browser's storage may be blocked, full or damaged. Each of those gets one notice, and the app goes on.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { warn } from './notices.ts';
import { useScreen } from './place.ts';

export type StorageKey =
  'position' | 'model' | 'progress' | 'attempts' | 'families' | 'theme' | 'talks' | 'proofs';

export const storageName = (key: StorageKey): string => `tower-tycoon:${key}`;

const told = new Set<string>();

function tellOnce(text: string): void {
  if (!told.has(text)) warn(text);
  told.add(text);
}

function guarded<T>(action: (storage: Storage) => T): T | undefined {
  // A frame in someone's page leaves the visitor's own games alone.
  if (useScreen.getState().isEmbedded) return undefined;
  try {
    return action(localStorage);
  } catch (error) {
    const state = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
    tellOnce(
      `This browser’s storage is ${state}, so stars, attempts, talks and proofs will not be kept. The address still holds your game.`,
    );
    return undefined;
  }
}

export const store = (key: StorageKey, text: string): void =>
  guarded((storage) => storage.setItem(storageName(key), text));

export function recall<T>(key: StorageKey, read: (text: string) => T): T | undefined {
  const text = guarded((storage) => storage.getItem(storageName(key)));
  if (text === null || text === undefined) return undefined;
  const value = orRefusal(() => read(text));
  if (!(value instanceof InputError)) return value;
  // Set aside, since the next write replaces it, and a newer version may yet be able to read it.
  guarded((storage) => storage.setItem(`${storageName(key)}:unreadable`, text));
  tellOnce(`The stored ${key} could not be read, and was set aside. ${value.message}`);
  return undefined;
}
