import { App, expect, test } from './app.ts';

test('a later line is kept, and is found again after a reload, in Compare and in a saved game', async ({
  app,
  page,
  browser,
}) => {
  await app.open('alpha=1,3&base=simple');
  await expect(app.score()).toContainText('Not begun 1 still open par 2');
  await app.split('1, 1');
  await expect(app.score()).toContainText('2 cones finished');
  await app.button('Previous move').click();
  await app.split('1, 2');
  await expect(page.getByText('kept as attempt 1')).toBeVisible();
  await expect(app.score()).toContainText('2 so far 2 still open');

  await page.reload();
  await app.button('Compare').click();
  await expect(page.getByRole('row', { name: 'Your attempt 1' })).toContainText('proved minimal');
  await expect(page.getByRole('row', { name: 'Your attempt 2' })).toContainText('Unfinished');
  await expect(app.score()).not.toContainText('so far');
  await app.button('Your attempt 1').click();
  await expect(app.coach()).toContainText('Verified: 2 cones');

  await app.choose('Norm');
  await expect(page.getByText('simple base was put aside')).toBeVisible();
  const saved = await app.downloaded(() => app.menu('Menu', 'Save game'));
  const other = new App(await browser.newPage());
  await other.open();
  await other.openFile('game.json', saved);
  await expect(other.alpha()).toHaveValue('1, 3');
  await other.choose('Simple');
  await other.menu('Attempts', 'Attempt 1');
  await expect(other.coach()).toContainText('Verified: 2 cones');
});

test('a link cannot have a challenge marked by another goal', async ({ app }) => {
  await app.open('challenge=3,13;5,11&goal=power-chain');
  await expect(app.button('(3, 13) not begun')).toBeVisible();
  await expect(app.button('(5, 11) not begun')).toBeVisible();
  await expect(app.coach()).not.toContainText('Verified');
});
