import { expect, test } from './app.ts';

const WINDOWS = {
  'a phone': { width: 390, height: 844 },
  'a phone on its side': { width: 844, height: 390 },
  '200% zoom': { width: 683, height: 384 },
  'a tablet': { width: 820, height: 1180 },
  'an old projector': { width: 1024, height: 768 },
};

for (const [name, size] of Object.entries(WINDOWS)) {
  test(`on ${name}, a game is won and leads to its tower, with the controls in view`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(size);
    await app.open('alpha=1,3&base=simple');
    const likely = page.getByRole('group', { name: 'Likely moves' }).getByRole('button').first();
    for (const control of [
      app.cards(),
      likely,
      ...['Export', 'Menu', 'Learn', 'Undo', 'Strategy'].map(app.button),
    ])
      await expect(control).toBeInViewport({ ratio: 0.95 });
    await likely.click();
    await expect(app.button('See the tower')).toBeInViewport({ ratio: 0.95 });
    await app.button('See the tower').click();
    await expect(page.getByRole('radio', { name: 'Tower' })).toBeChecked();
    await app.button('Export this tower').click();
    await expect(page.getByRole('dialog')).toBeVisible();
  });
}

test('on a phone, the steppers of three weights are above the fold', async ({ app, page }) => {
  await page.setViewportSize(WINDOWS['a phone']);
  await app.open();
  await expect(page.locator('.amount button').last()).toBeInViewport({ ratio: 0.95 });
});

test('paper gets the tower and its score, and no buttons', async ({ app, page }) => {
  await app.open('alpha=1,3&moves=s0_0x1.1x1');
  await expect(app.coach()).toContainText('Verified');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('button', { name: /^(?!par)/ })).toHaveCount(0);
  await expect(app.score()).toContainText('par 2', { useInnerText: true });
  await expect(app.cards().last()).toBeVisible();
});
