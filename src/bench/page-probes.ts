// Measurements that are taken inside the page.
import type { Locator, Page } from '@playwright/test';

declare global {
  var probe: { firstTree: Promise<number>; tasks: number[] };
}

/** Notes when the first tree has been painted, and every task of more than 50 ms. */
export const installProbes = (page: Page) =>
  page.addInitScript(() => {
    const firstTree = new Promise<number>((settle) => {
      const look = () =>
        document.querySelector('[role=treeitem]')
          ? setTimeout(() => settle(performance.now()))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
    globalThis.probe = { firstTree, tasks: [] };
    new PerformanceObserver((list) =>
      probe.tasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: 'longtask' });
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
