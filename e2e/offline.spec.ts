import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { expect, test, type App } from './app.ts';

async function searchAndSolve(app: App) {
  await expect(app.coach()).toContainText('Verified: 5 cones, proved minimal');
  await app.button('Solve').click();
  await app.details();
  await app.choose('Clarabel');
  await expect(app.page.getByText('Clarabel took')).toBeVisible();
  await expect(app.status()).toContainText('Optimal');
  await expect(app.page.locator('.katex').first()).toBeVisible();
}

test('the downloaded file, with the network off, finds a minimal tower and solves', async ({
  app,
  page,
  context,
}, info) => {
  await app.open();
  const path = info.outputPath('tower-tycoon.html');
  writeFileSync(path, await app.downloaded(() => app.menu('Menu', 'Download the app')));
  await page.goto('about:blank');
  await context.setOffline(true);
  const fetched: string[] = [];
  context.on('request', (request) => /^(?:blob|data):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(`${pathToFileURL(path)}#alpha=1,2,3,4&strategy=best`);
  await searchAndSolve(app);
  expect(fetched).toHaveLength(1);
});

test('the ordinary build works under a sub-path', async ({ app, page }) => {
  const files = sirv('dist');
  const prefix = '/courses/cones';
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(prefix)) return response.writeHead(404).end();
    request.url = request.url!.slice(prefix.length);
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://127.0.0.1:${server.address().port}${prefix}/#alpha=1,2,3,4&strategy=best`);
  await searchAndSolve(app).finally(() => server.close().closeAllConnections());
});
