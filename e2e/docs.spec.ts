import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from './app.ts';

test('every link of the lesson plan opens', async ({ app, page }) => {
  const links = [...readFileSync('docs/teaching.md', 'utf8').matchAll(/4173\/#([^)]+)\)/g)].map(
    ([, link]) => link,
  );
  expect(links.length).toBeGreaterThan(8);
  for (const link of links) {
    await page.goto('about:blank');
    await app.open(link);
    const landmark = {
      note: 'All notes',
      level: 'Restart',
      alpha: 'exactly when',
      view: 'Optimal',
      challenge: 'not begun',
    };
    await expect(page.getByText(landmark[link.split('=')[0]]).first()).toBeVisible();
    await expect(app.alert()).toHaveCount(0);
  }
});

test('the README’s example prints what it says', () => {
  const [, command, output] = /```console\n\$ (.*)\n([^`]*)```/.exec(readFileSync('README.md', 'utf8'))!;
  expect(
    execSync(`${command} 2>&1`, { encoding: 'utf8', env: { ...process.env, NO_COLOR: undefined } }),
  ).toBe(output);
});
