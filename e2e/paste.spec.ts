import AxeBuilder from '@axe-core/playwright';
import { expect, test, type App } from './app.ts';

const ELEVEN = `u1·u2 ≥ z²    u3·u4 ≥ u1²   x4·u5 ≥ u2²   u6·u7 ≥ u3²    x1·x6 ≥ u4²   x3·u8 ≥ u5²
x5·u2 ≥ u6²   x6·u9 ≥ u7²   u5·u9 ≥ u8²   u4·u10 ≥ u9²   x2·u1 ≥ u10²`;

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

async function paste({ page }: App, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('ControlOrMeta+v');
}

test('the tower of 11 cones is pasted, verified and solved through', async ({ app, page }) => {
  await app.open();
  await app.alpha().click();
  await paste(app, ELEVEN);
  await expect(page.getByRole('dialog')).toContainText(
    'Verified: 11 cones for α = (13, 3, 14, 21, 5, 18), on a norm base',
  );
  const { violations } = await new AxeBuilder({ page }).include('dialog').analyze();
  expect(violations).toEqual([]);
  await app.button('Open as a game').press('Enter');
  await expect(app.alpha()).toHaveValue('13, 3, 14, 21, 5, 18');
  await expect(app.score()).toContainText('11 cones');
  await expect(app.coach()).toContainText(/verified/i);

  await app.button('See the duals').click();
  await expect(app.status()).toContainText('Optimal');
  await expect(page.getByText('Solved through your tower')).toBeVisible();
});

test('a fault is named, and can be mended in place; the names last', async ({ app, page }) => {
  await app.open();
  await expect(app.alpha()).toBeVisible();
  await paste(app, 'labour*w >= output^2\ncapital*output >= w');
  await expect(app.alert()).toContainText('Line 2, “capital*output >= w”, is not convex');
  await expect(app.button('Open as a game')).toBeDisabled();
  await page.getByRole('dialog').getByRole('textbox').fill('labour*w >= output^2\ncapital*output >= w^2');
  await expect(page.getByRole('dialog')).toContainText('2 cones for α = (1, 2), on a simple base');
  await app.button('Open as a game').click();
  await expect.poll(app.link).toContain('capital');
  await page.reload();
  await expect(app.score()).toContainText('2 cones');
  await expect(app.cards().first()).toContainText('capital');
});

test('our own LaTeX opens from a file, and one inequality is left to the field', async ({ app, page }) => {
  await app.open('alpha=3,5,6&strategy=best');
  await expect(app.score()).toContainText('4 cones');
  await app.button('Export').first().click();
  await app.choose('LaTeX inequalities');
  const latex = await app.downloaded(() => app.button('Download').click());
  await app.button('Close').click();
  await app.openFile('tower.tex', latex);
  await expect(page.getByRole('dialog')).toContainText('4 cones for α = (3, 5, 6)');
  await app.button('Close').click();

  await app.alpha().click();
  await paste(app, 't >= x^3/y^2');
  await expect(app.alpha()).toHaveValue('t >= x^3/y^2');
});
