import { expect, test } from './app.ts';

test('an inequality is read as it is typed, and its names reach the cards and the LaTeX export', async ({
  app,
  page,
}) => {
  await app.open();
  await app.alpha().fill('cost >= load^3/room^2');
  const reading = page.locator('#reading');
  await expect(reading.locator('annotation')).toHaveText([
    /cost.*\\geq \\dfrac.*load.*room/,
    /cost.*room.*\\geq.*load/,
  ]);
  await expect(reading).toContainText('Assumes cost, room, load ≥ 0. A simple base will do.');
  await expect(reading).toContainText('α = (1, 2)');
  await app.alpha().press('Enter');
  await expect(page.getByRole('radio', { name: 'Simple' })).toBeChecked();
  await expect(app.cards().first()).toContainText('room');

  await app.followHints();
  await page.reload();
  await expect(app.alpha()).toHaveValue('cost >= load^3/room^2');
  await page.getByRole('banner').getByRole('button', { name: 'Export' }).click();
  await page
    .getByRole('dialog')
    .getByRole('radio', { name: /^LaTeX/ })
    .check();
  const latex = page.getByRole('group', { name: 'Preview' });
  for (const name of ['cost', 'load', 'room']) await expect(latex).toContainText(`\\mathit{${name}}`);
});

test('what is not convex says why, and is an error only once it is entered', async ({ app, page }) => {
  await app.open();
  await app.alpha().fill('t >= x^0.3');
  await expect(page.locator('#reading')).toContainText(/not convex.*sign turned round/);
  await expect(app.alert()).toHaveCount(0);
  await app.alpha().press('Enter');
  await expect(app.alert()).toContainText('not convex');
  expect(app.link()).toContain('alpha=1,2,3');
});

test('a form that needs a norm base gets one, and a warning if Simple is asked for', async ({
  app,
  page,
}) => {
  await app.open('alpha=1,2,3&base=simple');
  await app.enter('1.5-norm');
  await expect(page.getByRole('radio', { name: 'Norm' })).toBeChecked();
  await app.choose('Simple');
  const warning = page.getByText('need a norm base');
  await expect(warning).toBeVisible();
  await page.reload();
  await app.button('Use a norm base').click();
  await expect(page.getByRole('radio', { name: 'Norm' })).toBeChecked();
  await expect(warning).toHaveCount(0);
});

test('the empty field offers examples of both kinds, and a lone 0.75 offers its two weights', async ({
  app,
  page,
}) => {
  await app.open();
  await app.alpha().fill('');
  await expect(page.getByRole('group', { name: 'Weights' })).toContainText('3, 5, 6');
  await app.button('Y <= K^0.3 L^0.7').click();
  await expect.poll(app.link).toContain('alpha=3,7');
  await app.alpha().fill('0.75');
  await app.button('Use 0.75, 0.25 instead').click();
  await expect(app.alpha()).toHaveValue('3, 1');
});

test('the ladder shows the best for each count, the rest on request, and follows the tolerance', async ({
  app,
  page,
}) => {
  await app.open();
  await app.alpha().fill('t >= |x|^pi');
  const counts = page.locator('.ladder td:last-child');
  await expect(app.button(/^Show all/)).toBeVisible();
  const best = await counts.allTextContents();
  expect(new Set(best.map((text) => text.replace('≤ ', ''))).size).toBe(best.length);
  await app.button(/^Show all/).click();
  await expect.poll(() => counts.count()).toBeGreaterThan(2 * best.length);

  await page.getByLabel('Tolerance').selectOption('0.001');
  await app.alpha().press('Enter');
  await expect.poll(app.link).toMatch(/typed=.*&alpha=15,7$/);

  await app.alpha().fill('1, e, pi, sqrt(2), sqrt(3)');
  await expect(counts.last()).toContainText('≤');
});
