import { LEVELS } from '../src/game/levels/index.ts';
import { NOTES } from '../src/app/learn/notes/index.ts';
import { App, expect, test } from './app.ts';

for (const level of LEVELS) {
  test(`the level “${level.title}” is won at par`, async ({ app, page }) => {
    await app.open(`level=${level.name}`);
    await expect(app.score()).toContainText(/par \d/);
    await expect(app.button('Strategy')).toHaveCount(0);
    await app.followHints();
    if (level.dualsAt) {
      for (const [name, value] of Object.entries({ 'x₁': '1', 'x₂': '32', z: '-32' }))
        await page.getByLabel(`The dual of ${name}`).fill(value);
      await app.button('Check').click();
      await expect(page.getByText('Not yet')).toBeVisible();
      await page.getByLabel('The dual of x₂').fill('48');
      await app.button('Check').click();
    }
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
