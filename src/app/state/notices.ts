import { create } from 'zustand';
import { messageOf } from '../../cone/input-error.ts';

const MOST_SHOWN = 3;
const INFO_MILLISECONDS = 7000;

export interface Notice {
  readonly kind: 'info' | 'warning';
  readonly text: string;
  readonly action?: { readonly label: string; run(): void };
}

interface Notices {
  readonly shown: readonly Notice[];
  /** For screen readers alone. */
  readonly announcement: string;
}

export const useNotices = create<Notices>(() => ({ shown: [], announcement: '' }));

export const dismiss = (notice: Notice): void =>
  useNotices.setState(({ shown }) => ({ shown: shown.filter((other) => other !== notice) }));

function show(notice: Notice): void {
  useNotices.setState(({ shown }) => ({
    shown: [...shown.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN),
  }));
  if (notice.kind === 'info') setTimeout(() => dismiss(notice), INFO_MILLISECONDS);
}

export const inform = (text: string, action?: Notice['action']): void => show({ kind: 'info', text, action });

/** Stays until it is dismissed. */
export const warn = (problem: unknown, action?: Notice['action']): void =>
  show({ kind: 'warning', text: messageOf(problem), action });

export const announce = (announcement: string): void => useNotices.setState({ announcement });
