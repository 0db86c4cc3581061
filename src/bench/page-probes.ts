// Measurements that are taken inside the page.
import type { Locator, Page } from '@playwright/test';

declare global {
  var probe: { startsWithTree?: boolean; tasks: number[] };
}

/** Notes whether the app's first picture holds the tree, and every task of more than 50 ms. */
export const installProbes = (page: Page) =>
  page.addInitScript(() => {
    globalThis.probe = { tasks: [] };
    new MutationObserver((_, observer) => {
      if (!document.querySelector('#root > *')) return;
      probe.startsWithTree = document.querySelector('[role=treeitem]') !== null;
      observer.disconnect();
    }).observe(document, { childList: true, subtree: true });
    new PerformanceObserver((list) =>
      probe.tasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
  });

/** When the browser first showed anything, which must then include the tree. */
export const firstTree = (page: Page): Promise<number> =>
  page.evaluate(() => {
    if (!probe.startsWithTree) throw new Error('The first picture has no tree.');
    return performance.getEntriesByName('first-contentful-paint')[0].startTime;
  });

/** The browser reports no task under 50 ms, so that is the least that this returns. */
export async function longestTask(page: Page, action: () => Promise<unknown>): Promise<number> {
  await page.evaluate(() => (probe.tasks = []));
  await action();
  await page.waitForTimeout(200);
  return page.evaluate(() => Math.max(50, ...probe.tasks));
}

/** From a click to the end of the next frame. */
export const clickToPaint = (button: Locator): Promise<number> =>
  button.evaluate(async (element: HTMLElement) => {
    const started = performance.now();
    element.click();
    await new Promise((settle) => requestAnimationFrame(() => setTimeout(settle)));
    return performance.now() - started;
  });

/** The time of each frame while the tree is dragged in a wide circle, at about 700 pixels a second. */
export const panFrames = (page: Page): Promise<number[]> =>
  page.getByRole('tree').evaluate(async (tree) => {
    const send = (type: string, turn: number) =>
      tree.dispatchEvent(
        new MouseEvent(type, {
          bubbles: true,
          view: window,
          clientX: 450 + 400 * Math.sin(turn),
          clientY: 400 * Math.cos(turn),
        }),
      );
    const frames: number[] = [];
    send('mousedown', 0);
    for (let turn = 0, before = await new Promise(requestAnimationFrame); turn < 2 * Math.PI; turn += 0.03) {
      send('mousemove', turn);
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - before);
      before = now;
    }
    send('mouseup', 0);
    return frames;
  });
