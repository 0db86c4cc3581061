import { create } from 'zustand';
import { recall, store } from './storage.ts';

export const useIsDark = create<boolean>(() => false);

function apply(isDark: boolean): void {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  useIsDark.setState(isDark, true);
}

export function toggleTheme(): void {
  apply(!useIsDark.getState());
  store('theme', document.documentElement.dataset.theme!);
}

export const systemTheme = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

/** The system's theme holds until the user picks one. */
export const applyTheme = (): void =>
  apply(recall('theme', (text) => text === 'dark') ?? systemTheme().matches);
