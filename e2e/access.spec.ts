import AxeBuilder from '@axe-core/playwright';
import { NOTES } from '../src/app/learn/notes/index.ts';
import { expect, test } from './app.ts';

/** Each link, and something that is there once it has loaded. */
const SCREENS = {
  'alpha=1,2,3': 'proved minimal',
  'alpha=3,5&strategy=tower-of-variables': 'can be shared',
  'level=duals&moves=s0_0x1.1x1': 'Add them',
  'challenge=1,3;3,5,6': 'not begun',
  'level=sharing': 'lie in a triangle',
  'alpha=3,5,6&strategy=best&picture=tower': 'exactly when',
  'view=compare': 'proved minimal',
  'problem=regression': 'Optimal',
  'view=learn': 'Try it',
  ...Object.fromEntries(NOTES.map(({ name }) => [`note=${name}`, 'All notes'])),
};

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing serious in any view, ${colorScheme}`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const check = async (screen: string) => {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          screen,
        )
        .toEqual([]);
    };
    for (const [link, text] of Object.entries(SCREENS)) {
      await app.open(link);
      await expect(page.getByText(text).first()).toBeVisible();
      await check(link);
    }
    await app.open('view=solve');
    await app.details();
    await app.choose('Iterations');
    await expect(page.getByText('PRSTATUS')).toBeVisible();
    await check('the log');
    await app.open('alpha=3,5,6&strategy=best');
    await app.button('Export').click();
    await expect(page.getByAltText('The picture')).toBeVisible();
    await check('the export');
    await page.keyboard.press('Escape');
    await app.menu('Present', 'Present this');
    await check('presenting');
  });
}

test('the game is played by keyboard alone, and each move is announced', async ({ app, page }) => {
  await app.open('alpha=1,3');
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await expect(page.locator('#beta')).toBeVisible();
  await keys('a');
  await page.keyboard.type('1 2 3\n');
  await keys('b');
  await page.keyboard.type('1 2\n');
  await expect(page.locator('.notices [aria-live]').first()).toHaveText(
    'Split (1, 2, 3) by (1, 2, 0). 2 cones, 1 open.',
  );
  await keys('Tab', 't', 'ArrowUp');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveAccessibleName(
    /^\(1, 2, 3\) on x₁, x₂, x₃.*rewritten by split/,
  );
  await keys('n', 'Enter', 'Tab');
  await expect(app.button('Expand to 4')).toBeFocused();
  await keys('Enter');
  await expect(app.button(/^Split off/)).toBeFocused();
  await keys('Enter');
  await expect(app.coach()).toContainText('Verified: 3 cones');
  await expect(page.locator('.inspector math').first()).toBeAttached();
  await keys('Control+z');
  await expect(app.cards('open')).toHaveCount(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the game is played by touch, and no view is wider than the screen', async ({ app, page }) => {
    await app.open();
    for (const name of ['More of x₁', 'More of x₂', 'More of x₂', 'Split', 'Expand to 4'])
      await app.button(name).tap();
    for (const name of ['β of x₁', 'β of u₁']) await page.getByRole('slider', { name }).tap();
    await app.button('Split').tap();
    await expect(app.coach()).toContainText('Verified: 3 cones');
    for (const [view, text] of Object.entries({
      Compare: 'Families',
      Solve: 'Optimal',
      Learn: 'Levels',
      Play: 'Verified',
    })) {
      await app.button(view).tap();
      await expect(page.getByText(text).first()).toBeVisible();
      const widths = await page
        .locator('html, main')
        .evaluateAll((all) => all.map((element) => element.scrollWidth));
      expect(widths, view).toEqual([390, 390]);
    }
  });
});

test('reduced motion is respected', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.open('level=first-split');
  await expect(page.getByText('Step 1 of 3')).toBeVisible();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  expect(await page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
});
