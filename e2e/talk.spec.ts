import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { TOUR } from '../src/game/talk/tour.ts';
import { App, expect, test } from './app.ts';

const SINGLE_FILE = pathToFileURL(resolve('dist/tower-tycoon.html')).href;

const title = (app: App) => app.page.locator('.caption h1');
const footer = (app: App) => app.page.locator('.caption .footer');

/** Presses a key until the check passes. */
async function pressUntil(app: App, key: string, check: () => Promise<boolean>) {
  await expect(async () => {
    await app.page.keyboard.press(key);
    await app.page.waitForTimeout(150);
    expect(await check()).toBe(true);
  }).toPass({ intervals: [0] });
}

const pageDownTo = (app: App, text: string) =>
  pressUntil(app, 'PageDown', async () => (await title(app).textContent()) === text);

async function addScene(app: App, link: string, number: number, heading: string, caption = '') {
  await app.open(link);
  if (link.includes('strategy')) await expect.poll(app.link).toContain('moves=');
  await app.menu('Present', 'Add this as a scene');
  await expect(app.page.getByLabel(`Title of scene ${number}`)).toBeFocused();
  await app.page.keyboard.type(heading);
  await app.page.getByLabel(`Caption of scene ${number}`).fill(caption);
  await app.button('Close').click();
}

test('a talk is made, saved, opened in the single file and given, with a detour', async ({ app, page }) => {
  const caption = 'Is <b>bold</b> $x^2 \\le y$? $\\href{https://example.org}{No}$';
  await addScene(app, 'alpha=5,11&view=compare', 1, 'Second');
  await addScene(app, 'alpha=1,2,3&strategy=subset-sum', 2, 'First', caption);
  await addScene(app, 'alpha=9,9&view=compare', 3, 'Unwanted');
  await addScene(app, 'alpha=3,5,6&strategy=best', 4, 'Third');
  await page.reload();
  await app.menu('Present', 'My talk');
  await app.button('Move scene 2 up').click();
  await app.button('Remove scene 4').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).click();
  await app.button('Remove scene 3').click();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);
  const file = await app.downloaded(() => app.button('Save as a file').click());

  await page.goto(SINGLE_FILE);
  await app.openFile('mine.talk.json', file);
  await app.button('Start the talk').click();
  await expect(title(app)).toHaveText('First');
  await expect(page.locator('.caption')).toContainText('Is <b>bold</b>');
  await expect(page.locator('.caption [aria-live] .katex')).toHaveCount(2);
  await expect(page.locator('.caption :is(b, a)')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expect.poll(app.link).toContain('at=1&');
  const left = app.link();

  await page.keyboard.press('a');
  await app.enter('2, 7');
  await expect(title(app)).toHaveText('α = (2, 7)');
  await expect(page.locator('.caption')).not.toContainText('bold');
  await page.reload();
  await expect(page.getByText('A detour.')).toBeVisible();
  await pressUntil(app, 'PageDown', async () => app.link().includes('picture=tower'));
  await expect(footer(app)).toContainText('Verified.');
  await page.keyboard.press('PageDown');
  await expect(title(app)).toHaveText('First');
  await expect.poll(app.link).toBe(left);

  await pageDownTo(app, 'Second');
  await pageDownTo(app, 'Third');
  await pressUntil(app, 'PageDown', () => page.getByText('The end.').isVisible());
  expect(app.link()).toContain('picture=tower');
});

test('reload, Back and Esc keep the place in a talk', async ({ app, page }) => {
  await app.open('talk=tour&scene=2');
  await expect.poll(app.link).toContain('moves=');
  await page.keyboard.press('PageDown');
  await expect.poll(app.link).toContain('at=1&');
  const place = app.link();
  await page.reload();
  await expect(title(app)).toHaveText(TOUR.scenes[1].title);
  expect(app.link()).toBe(place);

  await page.getByLabel('Scene', { exact: true }).selectOption({ index: 2 });
  await expect.poll(app.link).toContain('alpha=13,');
  await page.goBack();
  await expect(title(app)).toHaveText(TOUR.scenes[1].title);
  expect(app.link()).toBe(place);

  await page.keyboard.press('Escape');
  await expect(page.getByText('Paused at scene 2 of')).toBeVisible();
  await app.enter('4, 5');
  await app.button('Resume').click();
  await expect(title(app)).toHaveText(TOUR.scenes[1].title);
  await expect.poll(app.link).toBe(place);
});

test('a damaged talk is named, and the page goes on', async ({ app }) => {
  await app.open('talk=abcdef');
  await expect(app.alert()).toContainText('damaged');
  await expect(app.alpha()).toBeVisible();
  await app.open('talk=tour&scene=50');
  await expect(app.alert().last()).toContainText('no scene 50');
});

test('the tour runs to its end on the page-down key, and keeps par to itself', async ({ app, page }) => {
  await app.open();
  await app.menu('Present', 'Take the tour');
  await expect(title(app)).toHaveText(TOUR.scenes[0].title);
  const seen = new Set([TOUR.scenes[0].title]);
  await pressUntil(app, 'PageDown', async () => {
    seen.add((await title(app).textContent())!);
    if (seen.size === 3) expect.soft(await page.locator('.caption').innerText()).not.toMatch(/par |11 cones/);
    return seen.has(TOUR.scenes.at(-1)!.title);
  });
  expect([...seen]).toEqual(TOUR.scenes.map((scene) => scene.title));
  await expect(page.getByText('The end.')).toBeVisible({ timeout: 120_000 });
});

test('a model is presented from its problem on, under no other α', async ({ app, page }) => {
  await app.open(`alpha=3,5,6&model=${encodeURIComponent('maximize x^0.25\ncap: x <= 16')}`);
  await expect(app.status()).toContainText('Optimal');
  await app.menu('Present', 'Present this');
  await expect(title(app)).toHaveText('A problem and its duals');
  await expect(app.status()).toHaveCount(0);
  await pressUntil(app, 'PageDown', () => page.getByText('That was the last step.').isVisible());
  await expect(page.getByTestId('prices')).toContainText('0.03125');
});

test('presenting steps through the moves to the tower, and then through the duals', async ({ app, page }) => {
  await app.open('alpha=1,3');
  await expect(app.cards()).toHaveCount(1);
  await page.keyboard.press('p');
  await expect(app.alpha()).toHaveCount(0);
  await page.keyboard.press('Space');
  await expect(footer(app)).toContainText('Verified.');
  await page.keyboard.press('ArrowRight');
  await expect.poll(app.link).toContain('picture=tower');
  await page.keyboard.press('ArrowRight');
  await expect.poll(app.link).toContain('view=solve');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await page.keyboard.press('PageUp');
  await expect(app.cards()).toHaveCount(1);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
});
