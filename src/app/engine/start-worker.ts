// Inlined, because a page opened from a file may not load a worker by address. Imported only when needed.
import clarabelUrl from 'clarabel-web/clarabel_wasm_bg.wasm?url';
import { wrap, type Remote } from 'comlink';
import atlasUrl from '../../minimality/atlas/atlas.bin?url';
import type { Jobs } from './worker.ts';
import InlineWorker from './worker.ts?worker&inline';

export function startWorker(): { worker: Worker; engine: Remote<Jobs> } {
  const worker = new InlineWorker();
  const engine = wrap<Jobs>(worker);
  const absolute = (url: string) => (url.startsWith('data:') ? url : new URL(url, document.baseURI).href);
  void engine.locateAssets({ atlas: absolute(atlasUrl), solver: absolute(clarabelUrl) });
  return { worker, engine };
}
