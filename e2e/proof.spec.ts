import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { App, expect, test } from './app.ts';

const NEEDS_TEN = 'alpha=21,95,81,71&base=simple';
/** Ruling out 10 cones is too long a search for par to begin by itself. */
const NEEDS_ASKING = 'alpha=31,41,59,26,53&base=simple';
const OUT_OF_REACH = 'alpha=31,41,59,26,53,58,97&base=simple';

test('an α that needs 10 cones goes from “at least 9” to “proved minimal”', async ({ app, page }) => {
  await page.addInitScript(() => {
    globalThis.standings = new Set();
    const note = () => globalThis.standings.add(document.querySelector('.par small')?.textContent);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true });
  });
  await app.open(NEEDS_TEN);
  // On a slow machine, the search for par runs out of time before its proof ends.
  await expect(app.button('Prove it').or(app.button('par 10 proved minimal'))).toBeVisible();
  if (await app.button('Prove it').isVisible()) await app.button('Prove it').click();
  await expect(app.score()).toContainText('par 10 proved minimal');
  const standings = await page.evaluate(() => [...globalThis.standings]);
  expect(standings).toContain('best known, at least 9');
});

test('“Prove it” takes par from a bound to a proof, in the single file, and is remembered', async ({
  app,
  page,
  browser,
}) => {
  const address = `${pathToFileURL(resolve('dist/tower-tycoon.html'))}#${NEEDS_ASKING}`;
  await page.goto(address);
  await expect(app.score()).toContainText('best known');
  await app.button('Prove it').click();
  await expect(app.score()).toContainText('par 11 proved minimal');
  await expect(page.getByLabel('About par')).toContainText(
    /looked at [\d,]+ partial graphs, and no tower of 10/,
  );

  await page.reload();
  await expect(app.score()).toContainText('par 11 proved minimal');
  const stranger = new App(await browser.newPage());
  await stranger.page.goto(page.url());
  await expect(stranger.button('Prove it')).toBeVisible();
});

test('the page answers during a proof, and Stop stops it', async ({ app, page }) => {
  await app.open(OUT_OF_REACH);
  await app.button('Prove it').click();
  await expect(page.getByText(/^Trying \d+ cones on/)).toBeVisible();
  await page.keyboard.press('Escape');
  await app.split('31, 31');
  await expect(app.cards('finished')).toHaveCount(1);
  const working = page.workers().length;
  await app.button('Stop').click();
  await expect.poll(() => page.workers().length).toBeLessThan(working);
  await app.button(/^par /).click();
  await expect(page.getByText(/^Stopped while trying/)).toBeVisible();
  await expect(app.score()).toContainText('best known');
});

test('the minimal towers are paged through, as many as --all prints', async ({ app, page }) => {
  const options = ['decompose', '--all', '--base', 'simple', '--format', 'json', '2,3,5'];
  const { towers } = JSON.parse(execFileSync('node', ['lib/cli.js', ...options], { encoding: 'utf8' }));
  await app.open('alpha=2,3,5&base=simple');
  await app.button(/^par 4/).click();
  await app.button('List all the minimal towers').click();
  await expect(
    page.getByText(`${towers.length} minimal towers, up to renaming. There is no other.`),
  ).toBeVisible();
  await app.button('Next minimal tower').click();
  await expect(app.coach()).toContainText('Verified: 4 cones');
  const first = app.link();
  await app.button('Next minimal tower').click();
  await expect.poll(app.link).not.toBe(first);
  await expect(app.coach()).toContainText('Verified: 4 cones');
});

test('the tour ends with the proof running live', async ({ app, page }) => {
  await app.open('talk=tour&scene=10');
  const footer = page.locator('.caption .footer');
  await expect(footer).toContainText('no tower has 9 or 10 cones. The minimum is 11 cones: proved. The end.');
});
