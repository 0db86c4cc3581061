import { LEVELS } from '../src/game/levels/index.ts';
import { NOTES } from '../src/app/learn/notes/index.ts';
import { App, expect, test } from './app.ts';

async function answerQuiz(app: App) {
  const answer = async (fields: Record<string, string>) => {
    for (const [label, value] of Object.entries(fields)) await app.page.getByLabel(label).fill(value);
    await app.button('Check').click();
  };
  await expect(app.page.locator('.quiz')).toContainText('x1 + 16x2 − 8u1 ≥ 0');
  await answer({ 'number for x₁': '1', 'number for x₂': '32', 'number for u₁': '0', 'number for z': '-32' });
  await expect(app.page.getByText('Not yet')).toBeVisible();
  await answer({ 'number for x₂': '48' });
  await app.button('Why it works').click();
  await app.button('Back to the level').click();
  await answer({ 'The largest z': '2' });
  await answer({ 'The gain': '1.6/32' });
}

for (const level of LEVELS) {
  test(`the level “${level.title}” is won at par`, async ({ app, page }) => {
    await app.open(`level=${level.name}`);
    await expect(app.button('Hint')).toBeEnabled();
    await expect(page.locator('.move-maker, .inspector .body').first()).toBeVisible();
    await expect(page.getByRole('group', { name: /Likely moves|Ends/ })).toHaveCount(0);
    await expect(app.button('Strategy')).toHaveCount(0);
    await app.followHints();
    if (level.dualsAt) await answerQuiz(app);
    await expect(page.getByRole('img', { name: '3 of 3 stars' })).toBeVisible();
    await app.button('Learn').click();
    await expect(app.button(new RegExp(`${level.title}.*3 of 3 stars`))).toBeVisible();
  });
}

test('the first level waits for each action', async ({ app, page }) => {
  await app.open();
  await app.button(/New here/).click();
  for (const [step, name] of ['β of x₁', 'β of x₂'].entries()) {
    await expect(page.getByText(`Step ${step + 1} of 3`)).toBeVisible();
    await page.getByRole('slider', { name }).click();
  }
  await expect(page.getByText('Step 3 of 3')).toBeVisible();
  await app.button('Split').click();
  await app.button('Next level').click();
  await app.button('Skip').click();
  await expect(page.getByRole('heading', { name: '3. Part of a weight' })).toBeVisible();
});

test('the first level shows no control that it has not taught, and no error', async ({ app, page }) => {
  await app.open('level=first-split');
  await page.getByRole('slider', { name: 'β of x₁' }).click();
  await expect(page.getByTestId('preview')).toContainText('Now take from another');
  await expect(page.locator('#alpha, #beta, .par, .binary, .fault, [role=radiogroup]')).toHaveCount(0);
});

test('a term gives its meaning on a tap, and a level leads to its note and back', async ({ app, page }) => {
  await app.open('level=first-split');
  await page.locator('.term', { hasText: 'weights' }).click();
  await expect(page.locator('.meaning')).toContainText('An exponent on the left of a card');
  await app.button('Why it works').click();
  await expect(page.locator('.meaning')).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'What a power cone is' })).toBeVisible();
  await app.button('Back to the level').click();
  await expect(page.getByText('Step 1 of 3')).toBeVisible();
});

test('a player who goes in circles is told, and can take the moves back', async ({ app }) => {
  await app.open('alpha=1,2&base=simple');
  await app.split('1, 1/2');
  await app.card('(2, 1)').click();
  await app.split('1/2, 1');
  await expect(app.coach()).toContainText('going in circles');
  await app.button('Take them back').click();
  await expect(app.cards()).toHaveCount(1);
});

test('a level starts from a typed inequality, and ends in a model solved through its tower', async ({
  app,
  page,
}) => {
  await app.open('level=own-model');
  await expect(app.alpha()).toHaveValue('cost >= load^3/room^2');
  await app.followHints();
  await app.button('Solve the model').click();
  await expect(app.status()).toHaveText(/^Optimal: (18|17\.99999)/);
  await expect(page.getByText('Solved through your tower')).toBeVisible();
  await page.getByLabel('Your prediction').fill('24');
  await app.button('Check').click();
  await page.getByLabel('D', { exact: true }).fill('8');
  await expect(page.getByTestId('prediction')).toContainText('2 × 3 = 6');
  await app.button('Next level').click();
  await expect(page.getByRole('heading', { name: 'Powers of two' })).toBeVisible();
});

test('a teacher sets a challenge, and checks the answer by its link', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open('view=learn');
  await page.getByLabel('One α a line').fill('1, 3\n1, 1, 2');
  await expect(page.getByText('2 tasks')).toBeVisible();
  await page.getByRole('link', { name: 'Try it' }).click();
  await app.split('1, 1');
  for (const name of ['Hint', 'Strategy']) await expect(app.button(name)).toHaveCount(0);
  await app.button(/^\(1, 1, 2\)/).click();
  await expect(page.getByRole('group', { name: 'Likely moves' })).toHaveCount(0);
  await app.split('1, 0, 1');
  await app.button('Copy my answers as a link').click();
  const answer = await page.evaluate(() => navigator.clipboard.readText());

  const teacher = new App(await context.newPage());
  await teacher.page.goto(answer);
  await expect(teacher.button('(1, 3) 2 cones, minimal')).toBeVisible();
  await expect(teacher.button('(1, 1, 2) unfinished')).toBeVisible();
});

test('each note has something to move', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  for (const { name } of NOTES) {
    await app.open(`note=${name}`);
    const drawing = page.locator('figure > svg');
    const before = await drawing.innerHTML();
    await page.getByRole('slider').first().press('End');
    expect(await drawing.innerHTML()).not.toBe(before);
    await expect(page.locator('.katex').first()).toBeVisible();
    await expect(page.locator('.katex-error')).toHaveCount(0);
  }
});
