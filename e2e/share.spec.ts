import { spawn } from 'node:child_process';
import { once } from 'node:events';
import jsQR from 'jsqr';
import { expect, test } from './app.ts';

test('the QR code holds the link, and says that only this machine can open it', async ({ app, page }) => {
  await app.open('alpha=3,5,6&strategy=best');
  await expect.poll(app.link).toContain('moves=');
  await app.menu('Present', 'QR code');
  await expect(page.getByRole('note')).toContainText('Only this machine can open');
  const png = await page.getByRole('img', { name: 'QR code' }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
    return { pixels: data.join(), width, height };
  }, Array.from(png));
  expect(jsQR(Uint8ClampedArray.from(pixels.split(','), Number), width, height)?.data).toBe(page.url());
});

test('a link that no QR code can hold is refused', async ({ app, page }) => {
  await app.open('alpha=100,200,301&strategy=tower-of-variables');
  await expect.poll(() => app.link().length).toBeGreaterThan(3000);
  await app.menu('Present', 'QR code');
  await expect(page.getByRole('dialog')).toContainText('a QR code holds at most');
});

test('an embedded frame steps, and leaves the wheel, the history and the storage alone', async ({
  app,
  page,
}) => {
  await app.open('alpha=3,5,6&strategy=best');
  await expect.poll(app.link).toContain('moves=');
  await app.menu('Present', 'Embed');
  const html = await page.getByLabel('The frame’s HTML').inputValue();
  await app.open('alpha=5,11');
  await expect(app.alpha()).toHaveValue('5, 11');

  // A course page on the same site, so that the frame could reach the visitor's storage.
  const body = `<meta charset="utf-8">${html}<div style="height: 3000px"></div>`;
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./course.html');
  const footprint = () => page.evaluate(() => [history.length, JSON.stringify(localStorage)]);
  const before = await footprint();
  const frame = page.frameLocator('iframe');
  expect(await page.locator('iframe').boundingBox()).toMatchObject({ width: 802, height: 502 });
  await frame.getByRole('button', { name: 'Before the first move' }).click();
  await expect(frame.getByRole('treeitem')).toHaveCount(1);
  await frame.getByRole('button', { name: 'Next move' }).click();
  await expect(frame.getByRole('treeitem')).not.toHaveCount(1);
  await expect(frame.locator('.top-bar, .inspector')).toHaveCount(0);
  await page.keyboard.press('2');

  for (const picture of ['Steps', 'Tower', 'Points']) {
    await page.evaluate(() => scrollTo(0, 0));
    await frame.getByRole('radio', { name: picture }).check();
    await page.mouse.move(400, 200);
    await page.mouse.wheel(0, 200);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  }
  expect(await footprint()).toEqual(before);
  expect(page.frames()[1].url()).toContain('#embed=1&');
});

test('--host serves the address that it is given', async ({ request }) => {
  const server = spawn(process.execPath, ['lib/cli.js', '--port', '0', '--host', '127.0.0.1']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))!;
    expect(await (await request.get(address)).text()).toContain('Tower Tycoon');
  } finally {
    server.kill();
  }
});
