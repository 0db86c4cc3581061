import { readFileSync } from 'node:fs';
import { App, expect, test } from './app.ts';

test('a game survives a reload, and a visit with no link', async ({ app, page }) => {
  await app.open('alpha=3,5,6&base=simple');
  await app.split('1, 4, 2');
  const link = app.link();
  await page.reload();
  await expect(app.card('(1, 4, 2)')).toBeVisible();
  await page.goto('about:blank');
  await app.open();
  await expect(app.card('(1, 4, 2)')).toBeVisible();
  expect(app.link()).toBe(link);
});

test('Back and Forward go between α and views, and not between moves', async ({ app, page }) => {
  await app.open();
  await app.split('1, 2');
  await app.enter('3, 5');
  await app.button('Compare').click();
  await page.goBack();
  await expect(app.card('(3, 5)')).toBeVisible();
  await page.goBack();
  await expect(app.card('(1, 2)')).toBeVisible();
  await page.goForward();
  await page.goForward();
  await expect(page.getByRole('heading', { name: 'α = (3, 5), norm base' })).toBeVisible();
});

test('a saved game opens whole, with its history', async ({ app, browser }) => {
  await app.open();
  await app.enter('3, 5, 6');
  await app.split('1, 4, 2');
  await app.split('2, 1, 4');
  await app.button('Undo').click();
  const saved = await app.downloaded(() => app.menu('Menu', 'Save game'));

  const other = new App(await browser.newPage());
  await other.open();
  await other.openFile('game.json', saved);
  await expect(other.cards()).toHaveCount(3);
  expect(other.link()).toBe(app.link());
  await other.button('Redo').click();
  await expect(other.cards()).toHaveCount(5);
  for (let i = 0; i < 3; i++) await other.button('Undo').click();
  await expect(other.alpha()).toHaveValue('1, 2, 3');
  await other.openFile('game.json', saved.subarray(0, 90));
  await expect(other.alert()).toContainText('cut short');
});

test('two tabs keep each other’s stars, and those of the first release', async ({ app, page, context }) => {
  await app.open('level=first-split');
  await page.evaluate(
    (text) => localStorage.setItem('tower-tycoon:progress', text),
    readFileSync('src/game/fixtures/progress-v1.json', 'utf8'),
  );
  const other = new App(await context.newPage());
  await other.open('level=part-of-a-weight');
  for (const tab of [app, other]) {
    await tab.splitOneOfEach('x₁', 'x₂');
    await expect(tab.page.getByRole('img', { name: '3 of 3 stars' })).toBeVisible();
  }
  await page.reload();
  await app.button('Learn').click();
  for (const name of [/A first split.*3 of/, /Part of a weight.*3 of/, /Sharing wins.*2 of/])
    await expect(app.button(name)).toBeVisible();
});

const STORAGE_FAULTS = {
  blocked: () => Object.defineProperty(window, 'localStorage', { get: () => document.querySelector('!') }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    }),
  'could not be read': () => localStorage.setItem('tower-tycoon:progress', '{"format":'),
};

for (const [notice, sabotage] of Object.entries(STORAGE_FAULTS)) {
  test(`storage that fails (${notice}) gets a notice, and the game goes on`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.open('level=part-of-a-weight');
    await expect(app.alert()).toContainText(notice);
    await app.splitOneOfEach('x₁', 'x₂');
    await expect(page.getByRole('img', { name: '3 of 3 stars' })).toBeVisible();
  });
}

test('a link too long to share offers the file', async ({ app }) => {
  await app.open('alpha=255,257&strategy=tower-of-variables');
  await expect(app.coach()).toContainText('Verified: 511 cones');
  await app.menu('Menu', 'Copy link');
  const saved = await app.downloaded(() => app.button('Save the file').click());
  expect(JSON.parse(String(saved)).present).toBe(app.link());
});

test('each export is downloaded and copied', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('alpha=3,5,6&strategy=best');
  await app.button('Export').click();
  const marks = {
    PNG: 'PNG',
    SVG: '<svg xmlns',
    TikZ: 'tikzpicture',
    'LaTeX inequalities': 'align*',
    'CVXPY function': 'cvxpy',
    'JuMP function': 'JuMP',
    'CBF problem': 'QR',
  };
  for (const [format, mark] of Object.entries(marks)) {
    await app.choose(format);
    expect(String(await app.downloaded(() => app.button('Download').click()))).toContain(mark);
  }
  await app.button('Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('OBJSENSE');
});
