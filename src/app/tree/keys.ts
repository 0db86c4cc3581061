import type { Layout, Placed } from '../../drawing/tree/layout.ts';
import type { Camera } from './useCamera.ts';

interface Context {
  readonly layout: Layout;
  readonly at: Placed;
  readonly camera: Camera;
  select(cone: number | undefined): void;
  fold(cone: number): void;
}

interface TreeKey {
  readonly keys: readonly string[];
  readonly shown: string;
  readonly does: string;
  run(context: Context, key: string): void;
}

function beside({ layout, at }: Context, step: number): number | undefined {
  const row = [...layout.cards.values()].filter(({ depth }) => depth === at.depth);
  return row[row.indexOf(at) + step]?.cone.id;
}

function nextOpen({ layout, at }: Context): number | undefined {
  const open = [...layout.cards.values()].filter(({ card }) => card.status === 'open');
  return open[(open.indexOf(at) + 1) % open.length]?.cone.id;
}

export const TREE_KEYS: readonly TreeKey[] = [
  {
    keys: ['ArrowUp', 'ArrowDown'],
    shown: '↑ ↓',
    does: 'The cone above, or below',
    run({ at, select, fold }, key) {
      if (key === 'ArrowDown' && at.hidden > 0) fold(at.cone.id);
      else select(key === 'ArrowUp' ? at.cone.parent : at.cone.children.at(-1));
    },
  },
  {
    keys: ['ArrowLeft', 'ArrowRight'],
    shown: '← →',
    does: 'The cone beside it',
    run: (context, key) => context.select(beside(context, key === 'ArrowLeft' ? -1 : 1)),
  },
  {
    keys: ['n'],
    shown: 'N',
    does: 'The next open cone',
    run: (context) => context.select(nextOpen(context)),
  },
  {
    keys: ['Enter'],
    shown: 'Enter',
    does: 'Go to its moves',
    run: () => document.querySelector<HTMLElement>('.inspector :is(button, input)')?.focus(),
  },
  { keys: ['f'], shown: 'F', does: 'Fold or unfold', run: ({ at, fold }) => fold(at.cone.id) },
  {
    keys: ['+', '=', '-'],
    shown: '+ −',
    does: 'Zoom',
    run: ({ camera }, key) => camera.zoom(key === '-' ? -1 : 1),
  },
  { keys: ['0'], shown: '0', does: 'Fit the whole tree', run: ({ camera }) => camera.fit() },
];
