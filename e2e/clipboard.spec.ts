import type { Page } from '@playwright/test';
import { expect, test } from './app.ts';

/** As on plain http. */
const removeClipboard = (page: Page) =>
  page.addInitScript(() => {
    Reflect.deleteProperty(Navigator.prototype, 'clipboard');
    Reflect.deleteProperty(window, 'ClipboardItem');
  });

/** What a paste into another tab gives. */
async function pasted(page: Page): Promise<string> {
  const tab = await page.context().newPage();
  await tab.setContent('<textarea></textarea>');
  await tab.locator('textarea').press('ControlOrMeta+v');
  const text = await tab.locator('textarea').inputValue();
  await tab.close();
  return text;
}

test('with no navigator.clipboard, a link and an export are copied, and a picture is saved', async ({
  app,
  page,
}) => {
  await removeClipboard(page);
  await app.open('alpha=1,3&moves=s0_0x1.1x1');
  expect(await page.evaluate(() => navigator.clipboard)).toBeUndefined();
  await app.menu('Menu', 'Copy link');
  await expect(page.getByText('The link is copied.')).toBeVisible();
  expect(await pasted(page)).toBe(page.url());

  await app.button('Export').click();
  await page.getByRole('radio', { name: /^CBF/ }).check();
  await app.button('Copy').click();
  await expect(app.button('Copy')).toBeFocused();
  expect(await pasted(page)).toContain('OBJSENSE');
  await page.getByRole('radio', { name: /^PNG/ }).check();
  expect(String(await app.downloaded(() => app.button('Copy').click()))).toContain('PNG');
});

test('a picture is handed to the clipboard as a promise, during the click', async ({ app, page }) => {
  await page.addInitScript(() => {
    // Safari's rule.
    navigator.clipboard.write = async ([item]) => {
      if (window.event?.type !== 'click') throw new DOMException('', 'NotAllowedError');
      await item.getType('image/png');
    };
  });
  await app.open('alpha=1,3&moves=s0_0x1.1x1');
  await app.button('Export').click();
  await page.getByRole('radio', { name: /^PNG/ }).check();
  await app.button('Copy').click();
  await expect(page.getByText('The picture is copied.')).toBeAttached();
});
