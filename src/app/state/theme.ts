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

/** The system's theme holds until the user picks one. */
export function followTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const update = () => apply(recall('theme', (text) => text === 'dark') ?? system.matches);
  system.addEventListener('change', update);
  update();
}
