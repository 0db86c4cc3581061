import { expect, test } from './app.ts';

test('a double click plays one likely move, and the first one always leads on', async ({ app, page }) => {
  await app.open('alpha=5,11');
  const first = page.getByRole('group', { name: 'Likely moves' }).getByRole('button').first();
  await first.dblclick();
  await app.button('Undo').click();
  await expect(app.cards()).toHaveCount(1);

  // The focus passes to the next first move.
  await first.focus();
  for (let press = 0; press < 12 && (await first.isVisible()); press++) await page.keyboard.press('Enter');
  await expect(app.coach()).toContainText('Verified: 4 cones');
});

test('a half-made split is no error, and a move is shown as algebra', async ({ app, page }) => {
  await app.open('alpha=1,2,3&base=simple');
  const preview = page.getByTestId('preview');
  await app.button('More of x₁').click();
  await expect(preview).toContainText('Now take from another variable too');
  await expect(page.locator('.fault, [aria-invalid=true]')).toHaveCount(0);
  await page.locator('#beta').fill('2');
  await expect(preview.locator('.fault')).toContainText('which has only 1');

  await app.split('1, 2');
  await expect(preview).toContainText('Last move: Split (1, 2, 3) by (1, 2, 0)');
  await expect(preview.locator('annotation')).toContainText([
    'x_{1} \\, x_{2}^{2} \\geq u_{1}^{3}',
    'x_{3}^{3} \\, u_{1}^{3} \\geq z^{6}',
    'x_{3} \\, u_{1} \\geq z^{2}',
  ]);
});
