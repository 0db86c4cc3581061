import { expect, test } from './app.ts';

test('the first visit opens (1,2,3), which is played by hand to 3 cones', async ({ app, page }) => {
  await app.open();
  await expect(app.coach()).toContainText('Split the cone');
  await app.button('More of x₁').click();
  const bar = (await page.getByRole('slider', { name: 'β of x₂' }).boundingBox())!;
  await page.mouse.move(bar.x + 5, bar.y + 10);
  await page.mouse.down();
  await page.mouse.move(bar.x + bar.width + 30, bar.y + 10);
  await page.mouse.up();
  await expect(page.locator('#beta')).toHaveValue('1, 2, 0');
  await expect(page.getByTestId('preview').getByRole('listitem')).toHaveCount(2);
  await expect(page.getByTestId('preview')).toContainText('Adds 1 cone');
  await expect(app.cards()).toHaveCount(1);
  await app.button('Split').click();

  await app.choose('Expand');
  await expect(page.getByTestId('preview')).toContainText('Free');
  await app.button('Expand').click();
  await app.split('1, 0, 1');
  await expect(app.coach()).toContainText('Verified: 3 cones, proved minimal');
});

test('powers of two takes the slides’ own steps to 16 cones', async ({ app, page }) => {
  await app.open('alpha=13,3,14,21,5,18&base=simple');
  await app.menu('Strategy', 'Powers of two');
  await app.button('Pause').click();
  await page.getByRole('slider', { name: 'Scrub the moves' }).fill('0');
  const steps = [
    '13, 3, 14, 21, 5, 18, 54',
    '5, 7, 8, 9, 27, 3, 5',
    '1, 4, 9, 1, 5, 9, 3',
    '2, 4, 2, 3, 1, 1, 3',
    '1, 2, 1, 1, 1, 1, 1',
    '1, 1, 1, 1',
  ];
  for (const weights of steps) {
    await app.button('Next move').click();
    await expect(app.card(`(${weights})`)).toHaveAttribute('data-status', 'open');
  }
  await app.button('Play the moves').click();
  await expect(app.coach()).toContainText('Verified: 16 cones');
  await app.button('Undo').click();
  await expect(app.cards()).toHaveCount(1);
});

test('(3,5,6) is played by hand to 4 cones with sharing', async ({ app, page }) => {
  await app.open('alpha=3,5,6');
  await app.split('1, 4, 2');
  await app.split('2, 1, 4');
  await app.card('(2, 1, 4)').click();
  await app.split('2, 1, ½');
  await app.card('(1, 4, 2)').click();
  await app.split('1, 1/2, 2');
  await expect(page.getByRole('treeitem', { selected: true })).toContainText('twin of u2');
  await app.button('Share').click();
  await app.card('(4, 2, 1)').click();
  await app.button(/^Midpoint of/).click();
  await expect(app.coach()).toContainText('Verified: 4 cones, proved minimal');
  await expect(app.cards('shared')).toHaveCount(2);
});

test('the hints alone reach par on (1,2,3,4), and say where par was lost', async ({ app }) => {
  await app.open('alpha=1,2,3,4');
  await app.followHints();
  await expect(app.coach()).toContainText('Verified: 5 cones, proved minimal');

  await app.open('alpha=1,2,3&strategy=powers-of-two');
  await app.button('Where was par lost?').click();
  await app.button(/^Go back before move/).click();
  await app.followHints();
  await expect(app.coach()).toContainText('Verified: 3 cones, proved minimal');
});

test('the page answers during a search, and Stop stops it', async ({ app, page }) => {
  await app.open('alpha=913,37,514,821,55,618,777,209,431&strategy=best');
  await app.button('Search on').click();
  await expect(app.coach()).toContainText('Searching');
  await app.button('Fold this cone').click();
  await expect(app.cards()).toHaveCount(1);
  await app.button('Stop').click();
  await expect(app.coach()).toContainText('Search paused');
  await expect(app.score()).toContainText('best known, at least');
  const paused = await app.coach().textContent();
  await page.waitForTimeout(600);
  await expect(app.coach()).toHaveText(paused!);
});

test('a strategy finishes one cone, and one subtree is reset', async ({ app }) => {
  await app.open('alpha=3,5,6');
  await app.split('1, 4, 2');
  await app.card('(1, 4, 2)').click();
  await app.menu('More for this cone', 'Finish it: Best');
  await expect(app.cards('open')).toHaveCount(1);
  await expect(app.button('Next move')).toBeDisabled();
  await app.card('(1, 4, 2)').click();
  await app.button('Reset this subtree').click();
  await expect(app.cards()).toHaveCount(3);
});

test('the order of the leaves decides what can be shared', async ({ app, page }) => {
  await app.open('alpha=2,3,3&strategy=tower-of-variables');
  await expect(page.getByText('3 cones can be shared')).toBeVisible();
  await app.button('Leaf 2, x₁').click();
  await app.button('Leaf 7, x₃').click();
  await expect(app.button('Leaf 2, x₃')).toBeVisible();
  await expect(page.getByText('2 cones can be shared')).toBeVisible();
  await app.button('Order by powers of two').click();
  await app.button('Share them').click();
  await expect(app.coach()).toContainText('Verified: 4 cones');
});

test('the chain of power cones is a second goal, and three weights have a picture', async ({ app, page }) => {
  await app.open('alpha=3,5,6');
  await app.menu('Menu', 'Aim for 3-D power cones');
  await app.split('3, 5');
  await expect(app.coach()).toContainText('Verified: 2 cones, proved minimal');
  await app.choose('Points');
  await expect(page.locator('#points text')).toHaveCount(5);
});

test('α is shown as it was read, and an irrational has a ladder', async ({ app, page }) => {
  await app.open();
  await app.alpha().fill('1/8, 7/8');
  await expect(page.locator('#reading')).toContainText('times 8, is (1, 7)');
  await app.alpha().fill('1, π');
  await expect(page.getByRole('row', { name: '(7, 22)' }).getByRole('cell').last()).toHaveText('6');
  await app.button('(7, 22)').click();
  await expect(app.card('(7, 22)')).toBeVisible();
  await expect(app.coach()).toContainText('approximates');
  await app.button('Undo').click();
  await expect(app.alpha()).toHaveValue('1, 2, 3');
});

test('bad input names its cause, and the position stays', async ({ app, page }) => {
  await app.open();
  await app.split('1, 2');
  const link = app.link();
  const causes = {
    '1, -2': /negative/,
    '0, 0': /zero/,
    [`1, ${'7'.repeat(41)}`]: /40/,
    ['1,'.repeat(1001)]: /1,?000/,
    '<b>x</b>': /</,
  };
  for (const [typed, cause] of Object.entries(causes)) {
    await app.enter(typed);
    await expect(app.alert()).toContainText(cause);
  }
  await app.alpha().press('Escape');
  await page.locator('#beta').fill('2, 1');
  await expect(page.getByTestId('preview')).toContainText('which has only 1');
  await expect(app.button('Split')).toBeDisabled();
  await app.open('alpha=1,2,3&moves=s0_0x9.1x1');
  await expect(app.alert()).toContainText('Move 1 is not legal');
  expect(app.link()).toBe(link);
  await expect(app.cards()).toHaveCount(3);
});

test('a tower of variables is refused beyond its limit', async ({ app }) => {
  await app.open('alpha=1,4096&strategy=tower-of-variables');
  await expect(app.alert()).toContainText('only built up to 4,096');
  await app.open('alpha=1,4095&strategy=tower-of-variables');
  await expect(app.coach()).toContainText('Verified: 4,095 cones');
});

test('a worker that fails is reported and replaced', async ({ app, page, faults }) => {
  await app.open('alpha=3,5,6');
  await expect(app.score()).toContainText('par 4');
  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error('out of order'))));
  await expect(app.alert()).toContainText('has been replaced');
  await app.enter('1, 2, 3, 4');
  await expect(app.score()).toContainText('par 5');
  faults.splice(0, faults.length, ...faults.filter((fault) => !fault.includes('out of order')));
});
