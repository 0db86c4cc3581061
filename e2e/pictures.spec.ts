import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './app.ts';

const SMALL = 'alpha=3,5,6&strategy=best';
const TALK = 'alpha=13,3,14,21,5,18&base=simple&strategy=powers-of-two';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const lines = (page: Page) => page.locator('.tower-picture [role=option]');

/** How many of these reach out of their picture's frame. */
const cropped = (parts: Locator) =>
  parts.evaluateAll((elements) => {
    const frame = elements[0].closest('.frame').getBoundingClientRect();
    return elements
      .map((element) => element.querySelector('rect:not(.halo)').getBoundingClientRect())
      .filter(
        (box) =>
          box.left < frame.left ||
          box.right > frame.right ||
          box.top < frame.top ||
          box.bottom > frame.bottom,
      ).length;
  });

/** As rendered: the smallest text of all, and the smallest letter of the maths. */
const sizes = (page: Page) =>
  page.locator('.frame tspan').evaluateAll((spans) => {
    const sizeOf = (span) => parseFloat(getComputedStyle(span).fontSize) * span.getScreenCTM().a;
    const letters = spans.filter((span) => span.getAttribute('font-style') === 'italic');
    return { any: Math.min(...spans.map(sizeOf)), maths: Math.min(...letters.map(sizeOf)) };
  });

test('cards and the Tower picture read as inequalities, in the names that were typed', async ({
  app,
  page,
}) => {
  await app.open(`alpha=${encodeURIComponent('cost >= 1/room^3')}&strategy=best`);
  await expect(app.cards('finished')).toHaveCount(2);
  await expect(app.cards().first()).toHaveAttribute('aria-description', 'cost room³ ≥ 1⁴');
  await expect(app.cards().first()).toHaveText('costroom3≥14');
  await app.choose('Tower');
  await expect(lines(page).nth(1)).toHaveAccessibleName('room u₁ ≥ 1²');
  await expect(lines(page).nth(2)).toHaveAccessibleName('cost room ≥ u₁²');
});

test('a selection in the Tower picture is one in Steps, by pointer and by keyboard', async ({
  app,
  page,
}) => {
  await app.open(`${SMALL}&picture=tower`);
  await expect(lines(page)).toHaveCount(5);
  await lines(page).nth(2).click();
  await page.keyboard.press('ArrowDown');
  await expect(lines(page).nth(3)).toHaveAttribute('aria-selected', 'true');
  const label = await lines(page).nth(3).getAttribute('aria-label');
  await app.choose('Steps');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAttribute('aria-description', label!);
});

test('a small tree is whole in any window', async ({ app, page }) => {
  await app.open(SMALL);
  await expect(app.cards('finished')).toHaveCount(4);
  for (const [width, height] of [
    [1920, 1080],
    [1024, 768],
    [683, 384],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => cropped(app.cards())).toBe(0);
  }
});

test('in a talk the type is large, the camera follows, and the tower is whole', async ({ app, page }) => {
  const checkSizes = async () => {
    await expect.poll(async () => (await sizes(page)).maths).toBeGreaterThanOrEqual(24);
    expect((await sizes(page)).any).toBeGreaterThanOrEqual(14);
  };
  await app.open(TALK);
  await expect(app.cards('finished')).toHaveCount(16);
  await app.button('Previous move').click();
  await app.button('Previous move').click();
  await page.keyboard.press('p');
  await expect(page.locator('.presenting')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(app.cards('finished')).toHaveCount(13);
  await checkSizes();
  await expect.poll(() => cropped(app.cards('open'))).toBe(0);
  await page.keyboard.press('PageDown');
  await page.keyboard.press('PageDown');
  await expect(lines(page)).toHaveCount(17);
  await checkSizes();
  expect(await cropped(page.locator('.tower-picture :is([role=option], .vertex)'))).toBe(0);
});

test('the wheel zooms, but not in an embed', async ({ app, page }) => {
  const takesWheel = () =>
    page
      .locator('.frame')
      .evaluate((frame) => !frame.dispatchEvent(new WheelEvent('wheel', { deltaY: 100, cancelable: true })));
  for (const picture of ['steps', 'tower']) {
    for (const embed of [0, 1]) {
      await page.goto('about:blank');
      await app.open(`embed=${embed}&alpha=1,2,3&picture=${picture}`);
      expect(await takesWheel()).toBe(embed === 0);
    }
  }
});

test('Export draws the picture that is chosen', async ({ app, page }) => {
  await app.open(`${SMALL}&picture=tower`);
  await expect(lines(page)).toHaveCount(5);
  await app.button('Export').click();
  const download = async () => String(await app.downloaded(() => app.button('Download').click()));
  expect(await download()).toContain('exactly when');
  await page.getByRole('dialog').getByRole('radio', { name: 'Steps' }).check();
  await expect(page.getByAltText('The picture: steps')).toHaveAttribute('src', /split/);
  expect(await download()).toContain('split by');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in Steps and Tower, ${colorScheme}`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open(SMALL);
    await expect(app.cards('finished')).toHaveCount(4);
    await app.button('Previous move').click();
    for (const picture of ['Steps', 'Tower']) {
      await app.choose(picture);
      await expect(page.locator(picture === 'Steps' ? '.tree' : '.tower-picture')).toBeVisible();
      const { violations } = await new AxeBuilder({ page }).include('.viewport').analyze();
      expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
    }
  });
}
