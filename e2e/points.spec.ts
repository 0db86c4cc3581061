import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './app.ts';

const board = (page: Page) => page.getByRole('application', { name: 'The midpoint game' });
const caption = (page: Page) => page.locator('#points-caption');

/** Where these exponents lie on the screen, going by the corners of the triangle as it is drawn. */
async function at(page: Page, a: number, b: number, c: number): Promise<[number, number]> {
  const { x, y, width, height } = await board(page)
    .locator('svg > path')
    .first()
    .evaluate((triangle) => triangle.getBoundingClientRect().toJSON());
  const total = a + b + c;
  return [x + (width * (b + c / 2)) / total, y + (height * (a + b)) / total];
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
}

test('(3,5,6) is won in 4 cones by pointer in Points alone', async ({ app, page }) => {
  await app.open('alpha=3,5,6&base=simple&picture=points');
  await page.mouse.click(...(await at(page, 10, 2, 2)));
  await expect(caption(page)).toContainText('outside the triangle');
  await expect(page.locator('.fault')).toHaveCount(0);

  await page.mouse.move(...(await at(page, 2, 8, 4)));
  await expect(caption(page)).toContainText('between (2, 8, 4) and (4, 2, 8): 2 new points');
  await expect(page.getByTestId('preview')).toContainText('Adds 2 cones');
  await expectAccessible(page);
  await page.mouse.dblclick(...(await at(page, 2, 8, 4)));
  await expect(app.score()).toContainText('2 still open');
  await expect(board(page).locator('.free')).toHaveCount(1);
  await page.mouse.click(...(await at(page, 0, 1, 0)));
  await page.mouse.click(...(await at(page, 0, 0, 1)));
  await page.mouse.click(...(await at(page, 1, 0, 0)));
  await expect(app.coach()).toContainText('Verified: 4 cones, proved minimal');

  // They were ordinary moves: a choice is undone as one, and the tree shows its shares.
  await app.button('Undo').click();
  await expect(app.score()).toContainText('1 still open');
  await app.button('Redo').click();
  await page.reload();
  await app.choose('Steps');
  await expect(app.cards('shared')).toHaveCount(2);
});

test('and again by keyboard', async ({ app, page }) => {
  await app.open('alpha=3,5,6&picture=points');
  await expect(board(page)).toBeVisible();
  await page.keyboard.press('t');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(caption(page)).toContainText('between (2, 8, 4) and (4, 2, 8)');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  for (const ends of ['x2 and u2: free', 'x3 and (8, 4, 2): 1 new point', 'x1 and u1: free']) {
    await page.keyboard.press('Space');
    await expect(caption(page)).toContainText(ends);
    await page.keyboard.press('Enter');
  }
  await expect(app.coach()).toContainText('Verified: 4 cones, proved minimal');
});

test('a press on another open point selects it', async ({ app, page }) => {
  await app.open('alpha=3,5,6&base=simple&picture=points');
  await page.mouse.click(...(await at(page, 4, 6, 4)));
  await expect(caption(page)).toContainText('u2');
  await page.mouse.click(...(await at(page, 4, 6, 4)));
  await expect(caption(page)).toContainText('through u1');
  await expect(app.score()).toContainText('2 still open');
});

test('(1,1,1) needs a finer grid', async ({ app, page }) => {
  await app.open('alpha=1,1,1&base=simple&picture=points');
  await expect(caption(page)).toContainText('A finer grid');
  await app.button('Finer grid').click();
  for (const [a, b, c] of [
    [1, 1, 0],
    [0, 0, 1],
  ])
    await page.mouse.click(...(await at(page, a, b, c)));
  await expect(app.coach()).toContainText('Verified: 3 cones, proved minimal');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test('a tap shows a choice, and a second makes it', async ({ app, page }) => {
    await app.open('alpha=2,3,4&base=simple&picture=points');
    await page.touchscreen.tap(...(await at(page, 1, 6, 2)));
    await expect(caption(page)).toContainText('between (1, 6, 2) and (3, 0, 6)');
    expect(app.link()).not.toContain('moves');
    await page.touchscreen.tap(...(await at(page, 1, 6, 2)));
    for (const [a, b, c] of [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ]) {
      await page.touchscreen.tap(...(await at(page, a, b, c)));
      await app.button('Choose').tap();
    }
    await expect(app.coach()).toContainText('Verified: 4 cones, proved minimal');
  });

  test('the steppers are in reach', async ({ app, page }) => {
    await app.open();
    await app.button('More of x₁').tap();
    await app.button('More of x₃').tap();
    for (const name of ['More of x₃', 'Split']) await expect(app.button(name)).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });
});

test('for four weights the inspector offers the same move', async ({ app, page }) => {
  await app.open('alpha=1,1,1,1&base=simple');
  await app.choose('Midpoint');
  await page.getByRole('textbox', { name: 'One end' }).fill('1, 0, 0, 1');
  await app.button('Midpoint').click();
  await expect(app.coach()).toContainText('Verified: 3 cones');
  await app.button('Undo').click();
  await app.choose('Midpoint');
  await page.getByRole('group', { name: 'Ends' }).getByRole('button').first().click();
  await expect(app.coach()).toContainText('Verified: 3 cones');
});

test('hints speak of midpoints where twins are needed, and lead to par', async ({ app, page }) => {
  await app.open('alpha=3,5,6');
  await app.button('Hint').click();
  await expect(app.coach()).toContainText('midway between');
  await app.button('See it in Points').click();
  await app.button('Which cone?').click();
  await app.button('Which move?').click();
  await expect(caption(page)).toContainText('Put z midway between');
  await app.button('Play it').click();
  await app.followHints();
  await expect(app.coach()).toContainText('Verified: 4 cones, proved minimal');
});
