import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { writeCbf } from '../src/formats/cbf/write.ts';
import { GALLERY } from '../src/solve/gallery/index.ts';
import { portfolio } from '../src/testing/portfolio.ts';
import { expect, numberIn, test } from './app.ts';

const EIGHTH_ROOT = readFileSync('public/examples/eighth-root.cbf');

for (const solver of ['Traced', 'Clarabel']) {
  test(`${solver} solves the eighth root of 42 in a worker`, async ({ app, page }) => {
    await app.open('view=solve');
    await app.details();
    await app.choose(solver);
    await expect(page.getByText(new RegExp(`${solver}.* took`, 'i'))).toBeVisible();
    await expect(app.status()).toHaveText('Optimal: 1.59553436');
    const [s1, s2, t] = await app.duals(1);
    expect([s1.toFixed(6), s2, t]).toEqual(['0.004749', 1.39609, -1]);
    expect(
      numberIn((await page.locator('.checks li', { hasText: 'Complementarity' }).textContent())!),
    ).toBeLessThan(3.4e-8);
    await expect(page.getByTestId('checks')).toContainText('In the dual cone');
    await expect(page.getByTestId('checks')).toContainText('agrees');
    expect(page.workers().length).toBeGreaterThan(0);
  });
}

test('the budget is solved through the tower on the screen', async ({ app, page }) => {
  await app.open('alpha=3,5,6');
  await app.split('1, 4, 2');
  await app.button('Solve').click();
  await expect(page.getByText('Your tower is unfinished, so Best completed it')).toBeVisible();
  await expect(app.card('(2, 1, 4, 7)')).toBeAttached();

  await app.open('alpha=3,5,6&strategy=tower-of-variables&view=solve');
  await app.details();
  await expect(page.getByText('on 16 second-order cones')).toBeVisible();
  await expect(page.getByText('Solved through your tower')).toBeVisible();
  const recovered = await app.duals(1);
  const exact = await app.duals(2);
  expect(recovered).toHaveLength(4);
  recovered.forEach((value, i) => expect(value).toBeCloseTo(exact[i], 5));
});

test('a chain of power cones is completed to second-order cones for the solve', async ({ app, page }) => {
  await app.open('alpha=2,9,4,7&strategy=power-chain');
  await expect(app.score()).toContainText('proved minimal');
  await app.button('Solve').click();
  await expect(app.status()).toContainText('Optimal');
  await expect(page.getByText('Best completed it')).toBeVisible();
});

test('a shared variable’s term is shown where it leaves a subtree', async ({ app, page }) => {
  await app.open(
    'alpha=3,5,6&moves=s0_0x1.1x4.2x2~s2_0x2.1x1.2x4~s3_0x2.1x1.2x1/2~s1_0x1.1x1/2.2x2~h7_5&view=solve',
  );
  await app.card('(1, 4, 2)').first().click();
  await expect(page.getByTestId('rule-step')).toContainText('cancels further up');
});

test('the duals predict what a change of the data does', async ({ app, page }) => {
  await app.open('view=solve');
  await expect(app.status()).toContainText('Optimal');
  const number = page.getByLabel('c', { exact: true });
  await number.fill('43');
  await expect(page.getByTestId('prediction')).toContainText(/1 × 0\.004749 = 0\.004749.*gives 0\.0047/);
  await number.fill('many');
  await expect(app.alert()).toContainText('c must be a number');
  await page.reload();
  await expect(number).toHaveValue('43');
});

test('the eighth roots of 1e-30 and of 0 are right, and the second has no dual', async ({ app, page }) => {
  await app.open('view=solve&numbers=y:1e-30');
  await expect(app.status()).toHaveText(/^Optimal: 0\.0001778279/);
  await page.getByLabel('c', { exact: true }).fill('0');
  await expect(app.status()).toHaveText('Optimal: 0');
  await expect(page.getByTestId('rule-step')).toContainText('No dual exists for this cone');
  await expect(page.getByTestId('prices')).toContainText('Price of input: none');
});

test('the results stay on the screen while a slider moves', async ({ app, page }) => {
  await app.open('view=solve');
  await expect(app.status()).toHaveText('Optimal: 1.59553436');
  const first = (await app.status().elementHandle())!;
  await page.getByLabel('Slide c').fill('8');
  await expect(app.status()).toHaveText('Optimal: 10');
  expect(await first.evaluate((element) => element.isConnected)).toBe(true);
});

test('the iterates can be scrubbed, and the strategies compared', async ({ app, page }) => {
  await app.open('view=solve');
  await app.details();
  const errorAt = async (iterate: string) => {
    await page.getByLabel('Iterate').fill(iterate);
    return Math.abs((await app.duals(1))[1] - 1.39609);
  };
  expect(await errorAt('6')).toBeLessThan((await errorAt('1')) / 10);
  await app.choose('Iterations');
  await expect(page.locator('.log thead')).toHaveText('ITEPFEASDFEASGFEASPRSTATUSPOBJDOBJMUTIME');
  await app.choose('By strategy');
  await expect(page.getByRole('row', { name: 'Tower of variables' }).getByRole('cell').first()).toHaveText(
    '7',
  );
});

test('every problem of the gallery is solved', async ({ app, page }) => {
  await app.open('view=solve');
  for (const { name } of GALLERY) {
    await page.getByLabel('Problem', { exact: true }).selectOption(name);
    await expect(app.status()).toContainText(name === 'infeasible' ? 'Infeasible' : 'Optimal');
    await expect(page.getByLabel('Problem', { exact: true })).toHaveValue(name);
    await expect(page.locator('.katex-error')).toHaveCount(0);
    await page.waitForTimeout(600);
    await expect(app.button('Cancel'), 'a late report of progress').toHaveCount(0);
  }
  await app.open('problem=regression');
  await expect(app.status()).toContainText('Optimal');
  const before = await app.status().textContent();
  await page.getByRole('slider', { name: 'Point 5' }).press('ArrowDown');
  await expect(app.status()).not.toHaveText(before!);
});

test('a file is solved, and its duals are stepped to the root', async ({ app, page }) => {
  await app.open();
  await app.openFile('root.cbf.gz', gzipSync(EIGHTH_ROOT));
  await expect(app.status()).toHaveText('Optimal: 1.59553436');
  await app.button('Before the first step').click();
  await expect(app.cards().first().locator('.footer')).toHaveCount(0);
  await app.button('Next step').click();
  await expect(page.getByTestId('rule-step')).toContainText('Leaf.');
  await app.button('Next step').click();
  await expect(page.getByTestId('rule-step')).toContainText(/Add the duals below it.*cancel/);
  while (await app.button('Next step').isEnabled()) await app.button('Next step').click();
  await expect(app.cards().first()).toContainText(/0\.00475.*≥ 0/);

  await app.details();
  expect(
    JSON.parse(String(await app.downloaded(() => app.button('Solution').click()))).objective,
  ).toBeCloseTo(42 ** 0.125, 7);
  const lowered = String(await app.downloaded(() => app.button('Lowered CBF').click()));
  expect(lowered).not.toContain('POW');
  await app.openFile('lowered.cbf', lowered);
  await expect(page.getByText('has no power cone')).toBeVisible();
  await expect(app.status()).toHaveText(/^Optimal: 1\.5955343/);
});

test('a file survives a reload, and a visit to Play and Back', async ({ app, page }) => {
  await app.open();
  await app.openFile('portfolio.cbf', writeCbf(portfolio(5)));
  await expect(page.getByText('5 power cones')).toBeVisible();
  const optimum = (await app.status().textContent())!;
  await expect(app.alpha()).toHaveCount(0);
  await page.reload();
  await expect(app.status()).toHaveText(optimum);
  await app.button('Open it in Play').click();
  await expect(app.coach()).toContainText('Verified');
  await page.goBack();
  await expect(page.getByText('5 power cones')).toBeVisible();
  await expect(app.status()).toHaveText(optimum);
});

test('a long solve is cancelled, and the next one works', async ({ app, page }) => {
  await app.open();
  await app.openFile('large.cbf', writeCbf(portfolio(12_000)));
  await expect(page.getByText(/^(Building|Solving)/)).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await app.openFile('small.cbf', writeCbf(portfolio(5)));
  await page.getByLabel('Power cone').selectOption('3');
  await expect(app.status()).toContainText('Optimal');
  await expect(page.getByLabel('Power cone')).toHaveValue('3');
});

test('a bad file gets its line and its cause', async ({ app }) => {
  await app.open();
  await app.openFile('bad.cbf', 'VER\n3\nINT\n1\n0\n');
  await expect(app.alert()).toContainText(/Line 3.*INT/);
  await app.openFile('huge.cbf', Buffer.alloc(21 * 2 ** 20, ' '));
  await expect(app.alert().filter({ hasText: '20 MB' })).toBeVisible();
});
