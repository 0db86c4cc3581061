// The production build in Chromium, at 1280 × 720.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from '@playwright/test';
import { median, quantile, range, sum } from 'd3';
import { launchOptions } from '../tools/browser.ts';
import { writeCbf } from '../formats/cbf/write.ts';
import { powersOfTwoCount } from '../strategies/powers-of-two.ts';
import { portfolio } from '../testing/portfolio.ts';
import { firstPaints } from './bare-browser.ts';
import type { Figure, Parts } from './figure.ts';
import { clickToPaint, firstTree, installProbes, longestTask, panFrames } from './page-probes.ts';

const REPEATS = 7;
const SLOWDOWN = 4;
const TWO_FRAMES = 34;

type Open = (link: string, slowdown?: number) => Promise<Page>;

const weights = (k: number): bigint[] => range(k).map((i) => BigInt(((37 * i * i + 11 * i) % 997) + 1));

/** The shortest of these α whose tower by powers of two has this many cones. */
const alphaWith = (cones: number): bigint[] =>
  weights(range(2, 1000).find((k) => powersOfTwoCount(weights(k), true) >= cones)!);

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function repeated(measure: () => Promise<number>, times = REPEATS): Promise<number> {
  const values = [];
  while (values.length < times) values.push(await measure());
  return median(values)!;
}

async function opening(open: Open, address: string): Promise<Figure[]> {
  let scripts: string[] = [];
  const time = await repeated(async () => {
    const page = await open('', SLOWDOWN);
    // A question would itself take time from the page.
    await delay(2000);
    const painted = await firstTree(page);
    scripts = await page.evaluate(
      (until) =>
        performance
          .getEntriesByType('resource')
          .filter(({ name, startTime }) => name.endsWith('.js') && startTime < until)
          .map(({ name }) => name),
      painted,
    );
    await page.close();
    return painted;
  });
  const bare = median(await firstPaints(address, SLOWDOWN, REPEATS))!;
  const bytes = sum(scripts, (url) => gzipSync(readFileSync(`dist${new URL(url).pathname}`)).length);
  return [
    { name: 'gzipped script before the first tree', value: bytes / 1000, unit: 'kB', limit: 250 },
    { name: 'first tree, on a CPU slowed fourfold, under Playwright', value: time, unit: 'ms', limit: 1000 },
    { name: 'the same with no debugger attached', value: bare, unit: 'ms', limit: 1000 },
  ];
}

async function played(open: Open, cones: number, picture = 'steps'): Promise<Page> {
  const page = await open(`alpha=${alphaWith(cones)}&strategy=powers-of-two&picture=${picture}`);
  await page.getByText('over par').waitFor();
  // Until par has settled, its search competes for the processor.
  await delay(3000);
  return page;
}

async function moveIn(open: Open, picture: string): Promise<Figure> {
  const page = await played(open, 201, picture);
  await button(page, 'Previous move').click();
  const value = await repeated(async () => {
    await delay(500);
    const time = await clickToPaint(
      page.getByRole('group', { name: 'Likely moves' }).getByRole('button').first(),
    );
    await button(page, 'Undo').click();
    return time;
  });
  await page.close();
  return { name: `a move on a tower of 200 cones, to the screen: ${picture}`, value, unit: 'ms', limit: 50 };
}

const moving = async (open: Open): Promise<Figure[]> => [
  await moveIn(open, 'steps'),
  await moveIn(open, 'tower'),
];

async function panning(open: Open): Promise<Figure[]> {
  const page = await played(open, 1000);
  const figure = async (view: string) => ({
    name: `95th percentile frame, panning 1,000 cones ${view}`,
    value: quantile(await panFrames(page), 0.95)!,
    unit: 'ms',
    limit: TWO_FRAMES,
  });
  const near = await figure('close up');
  await button(page, 'Fit the whole tree').click();
  await delay(500);
  const whole = await figure('all in view');
  await page.close();
  return [near, whole];
}

async function searching(open: Open, k: number): Promise<number> {
  const page = await open(`alpha=${weights(k)}`);
  await page.getByText('best known').waitFor();
  await delay(2000);
  await button(page, 'Strategy').click();
  // Finding an element by its role is a long task itself.
  const press = (text: string | RegExp) => page.locator('css=button', { hasText: text }).first().click();
  const value = await longestTask(page, async () => {
    await press(/^Best/);
    await delay(1500);
    await press('Search on');
    await delay(2000);
    await press('Stop');
  });
  await page.close();
  return value;
}

async function solving(open: Open): Promise<number> {
  const page = await open('view=solve');
  await page.getByText('Optimal').waitFor();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open…').click();
  const file = {
    name: 'portfolio.cbf',
    mimeType: 'text/plain',
    buffer: Buffer.from(writeCbf(portfolio(400))),
  };
  const value = await longestTask(page, async () => {
    await (await chooser).setFiles(file);
    await page.getByText('400 power cones').waitFor();
  });
  await page.close();
  return value;
}

async function working(open: Open): Promise<Figure[]> {
  const figure = async (during: string, measure: () => Promise<number>) => ({
    name: `longest main-thread task during ${during}`,
    value: await repeated(measure, 3),
    unit: 'ms',
    limit: 100,
  });
  return [
    await figure('a search, k = 30', () => searching(open, 30)),
    await figure('a search, k = 100', () => searching(open, 100)),
    await figure('a search, k = 1,000', () => searching(open, 1000)),
    await figure('a solve of 400 power cones', () => solving(open)),
  ];
}

async function sliding(open: Open): Promise<Figure[]> {
  const page = await open('view=solve');
  await page.getByText('Optimal').waitFor();
  const value = await repeated(async () => {
    await delay(200);
    return page.getByLabel('Slide c').evaluate(async (slider: HTMLInputElement) => {
      const status = slider.ownerDocument.querySelector('[data-testid=status]')!;
      const before = status.textContent;
      const started = performance.now();
      slider.stepUp(10);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      while (status.textContent === before && performance.now() < started + 5000)
        await new Promise(requestAnimationFrame);
      return performance.now() - started;
    });
  });
  await page.close();
  return [{ name: 'from a slider to the new eighth root on the screen', value, unit: 'ms', limit: 50 }];
}

const TEN_LINES = `let B = 10
let wage = 3
maximize K^0.3 * L^0.5 + 2 sqrt(M) - 0.1 waste^1.5
subject to
  budget: 2 K + wage L + M <= B
  staff: L <= 40
  scrap: waste >= 0.2 K
  upkeep: M^3/K^2 <= 50
  1 <= K <= 90
  L + M >= 2`;

async function typing(open: Open): Promise<Figure[]> {
  const page = await open(`model=${encodeURIComponent(TEN_LINES)}`);
  await page.getByText('Optimal').waitFor();
  await page.getByRole('textbox', { name: 'The model' }).press('Control+Home');
  await page.keyboard.press('End');
  await page.keyboard.type('.');
  const value = await repeated(async () => {
    await delay(500);
    return page.getByTestId('status').evaluate(async (status) => {
      const before = status.textContent;
      const started = performance.now();
      status.ownerDocument.execCommand('insertText', false, '5');
      while (status.textContent === before && performance.now() < started + 5000)
        await new Promise(requestAnimationFrame);
      return performance.now() - started;
    });
  });
  await page.close();
  return [{ name: 'from an edit of a ten-line model to its answer', value, unit: 'ms', limit: 100 }];
}

async function inBrowser(measure: (open: Open, address: string) => Promise<Figure[]>): Promise<Figure[]> {
  const browser = await chromium.launch(launchOptions());
  const server = spawn(process.execPath, ['lib/cli.js', '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    const open: Open = async (link, rate = 1) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await installProbes(page);
      await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
      await page.goto(`${address}#${link}`);
      return page;
    };
    return await measure(open, address);
  } finally {
    server.kill();
    await browser.close();
  }
}

export const PAGE_PARTS: Parts = {
  opening: () => inBrowser(opening),
  moving: () => inBrowser(moving),
  panning: () => inBrowser(panning),
  working: () => inBrowser(working),
  sliding: () => inBrowser(sliding),
  typing: () => inBrowser(typing),
};
