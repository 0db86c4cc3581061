import { expect, test } from './app.ts';

test('the table has every strategy and the user’s own tower, and downloads as CSV', async ({ app, page }) => {
  await app.open('alpha=1,2,3&strategy=subset-sum&view=compare');
  const cones = {
    Best: '3',
    'Tower of variables': '8',
    'Powers of two': '5',
    'Chain of 3-D': '2',
    'Your tower': '3',
  };
  for (const [name, count] of Object.entries(cones))
    await expect(page.getByRole('row', { name }).getByRole('cell').first()).toHaveText(count);
  expect(String(await app.downloaded(() => app.button('CSV').click()))).toContain(
    '"(1, 2, 3)",norm,powers-of-two,5,4,10,3',
  );
  await app.button('Powers of two').click();
  await expect(app.coach()).toContainText('Verified: 5 cones');
});

test('a mark of each family opens its tower in Play', async ({ app, page }) => {
  await app.open();
  for (const family of [
    '(1, 2, 3, 6, …)',
    '(p, q)',
    'Equal weights',
    'An irrational',
    'Your list',
    'Three weights',
  ]) {
    await app.button('Compare').click();
    await app.choose(family);
    await expect(page.locator('.mark').first()).toBeVisible();
    await expect(page.locator('.measuring')).toHaveAttribute('aria-busy', 'false');
    await page.locator('.mark').first().click({ force: true });
    await expect(app.coach()).toContainText('Verified');
  }
});

test('a pasted list is charted, and a bad line is named', async ({ app, page }) => {
  await app.open('view=compare');
  await app.choose('Your list');
  await page.getByLabel('One α a line').fill('weights\n3;5;6\n\n1/8 7/8');
  await expect(page.locator('.mark')).toHaveCount(10);
  expect(String(await app.downloaded(() => app.button('CSV of this family').click()))).toContain(
    '"(3, 5, 6)",norm,best,4,',
  );
  await page.getByLabel('One α a line').fill('1, 2\n1, -2');
  await expect(app.alert()).toContainText('Line 2');
});

test('a family and what was typed for it survive a reload, and the chart says that it is being measured', async ({
  app,
  page,
}) => {
  await app.open('view=compare');
  await app.choose('Your list');
  const slow = Array.from({ length: 300 }, (_, i) => `13, 3, 14, 21, 5, 18, ${101 + i}`).join('\n');
  await page.getByLabel('One α a line').fill(slow);
  await page.reload();
  await expect(page.getByLabel('One α a line')).toHaveValue(slow);
  await expect(page.locator('.measuring')).toContainText(/Measured \d+ of 300/);
  await app.button('Cancel').click();
  await expect(page.locator('.measuring')).toContainText('Cancelled');
});
