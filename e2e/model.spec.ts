import { expect, test, type App } from './app.ts';

const COBB_DOUGLAS = 'let B = 10\nmaximize K^0.3 * L^0.7\nsubject to\nbudget: 2 K + 3 L <= B';

const editor = (app: App) => app.page.getByRole('textbox', { name: 'The model' });

async function typeModel(app: App, text: string) {
  await app.open('view=solve');
  await editor(app).press('ControlOrMeta+a');
  await app.page.keyboard.type(text);
}

test('a model is typed, its slider is moved, and a reload shows the same answer', async ({ app, page }) => {
  await typeModel(app, COBB_DOUGLAS);
  await expect(app.status()).toHaveText(/^Optimal: 2\.043671/);
  await expect(page.getByTestId('values')).toContainText('K = 1.5');
  await expect(page.getByTestId('prices')).toContainText('One more unit of budget adds about 0.204');
  await page.getByLabel('Slide B').press('End');
  await expect(page.getByTestId('prediction')).toContainText('B went from 10 to');
  const budget = await page.getByLabel('B', { exact: true }).inputValue();
  const optimum = (await app.status().textContent())!;
  expect(Number(optimum.split(' ')[1]) / Number(budget)).toBeCloseTo(0.2043672, 6);
  await expect.poll(app.link).toContain(encodeURIComponent(`B = ${budget}\n`));
  await page.reload();
  await expect(app.status()).toHaveText(optimum);
  await expect(editor(app)).toContainText(`let B = ${budget}`);
});

test('a mistake is marked on its line, and the last good answer stays as old', async ({ app, page }) => {
  await typeModel(app, COBB_DOUGLAS);
  await expect(app.status()).toHaveText(/^Optimal: 2\.043671/);
  await page.keyboard.insertText('\nlog(K) >= 0');
  await expect(app.alert()).toContainText(/Line 5.*log/);
  await expect(page.locator('.cm-lintRange-error')).toContainText('log');
  await expect(page.getByText('Old answer')).toBeVisible();
  await expect(app.status()).toHaveText(/^Optimal: 2\.043671/);
});

test('each curved term leads to its own cone', async ({ app, page }) => {
  await app.open(`model=${encodeURIComponent('minimize x^4 + 1/x')}`);
  await expect(page.getByTestId('shown-cone')).toContainText('α = (1, 3)');
  await page.getByLabel('Power cone').selectOption({ index: 1 });
  await expect(page.getByTestId('shown-cone')).toContainText('α = (1, 1)');
});

test('a model past the limit is refused, and the one before it stays', async ({ app, page }) => {
  await typeModel(app, 'minimize x^2 + 1');
  await page.keyboard.insertText(' #'.padEnd(100_001, '.'));
  await expect(app.alert().filter({ hasText: '100 kB' })).toBeVisible();
  await expect(editor(app)).toHaveText('minimize x^2 + 1');
});
