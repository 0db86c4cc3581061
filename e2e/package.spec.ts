// The tarball, installed in a folder outside the checkout.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from './app.ts';

test.describe.configure({ mode: 'serial' });

let folder: string;
// On Windows, npm and the commands that it installs are .cmd files, which only a shell can start.
const run = (...words: string[]) =>
  execSync(words.map((word, i) => (i > 0 ? `"${word}"` : word)).join(' '), { cwd: folder, encoding: 'utf8' });
const node = (...words: string[]) => execFileSync(process.execPath, words, { cwd: folder, encoding: 'utf8' });
const installed = (path: string) => join(folder, 'node_modules/tower-tycoon', path);
const BIN = join('node_modules', '.bin', 'tower-tycoon');

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'tower-tycoon-'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  // Packing must not build again, since the other tests are being served from dist/.
  const tarballs = ['.', 'node_modules/fraction.js'].map((source) =>
    run('npm', 'pack', '--silent', '--ignore-scripts', resolve(source)).trim(),
  );
  run('npm', 'install', '--offline', '--no-audit', '--no-fund', ...tarballs);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('decompose, solve and lower run', () => {
  expect(JSON.parse(run(BIN, 'decompose', '--format', 'json', '3,5,6'))).toMatchObject({
    count: 4,
    lowerBound: 4,
  });
  writeFileSync(join(folder, 'lowered.cbf'), run(BIN, 'lower', resolve('public/examples/eighth-root.cbf')));
  for (const file of [resolve('public/examples/eighth-root.cbf'), 'lowered.cbf'])
    expect(JSON.parse(run(BIN, 'solve', '--format', 'json', file)).objective).toBeCloseTo(42 ** 0.125, 7);
});

test('the licences cover the worker, the solver and the fonts', () => {
  const listed = readFileSync(installed('dist/licences.md'), 'utf8');
  const fonts = ['sans-3', 'serif-4'].map((font) => `@fontsource-variable/source-${font}`);
  for (const name of ['react', 'fflate', 'Clarabel', ...fonts]) expect(listed).toContain(`\n## ${name} - `);
  expect(listed).toContain('SIL OPEN FONT LICENSE');
  expect(readFileSync(installed('lib/licences.md'), 'utf8')).toContain('## Clarabel - ');
});

test('with no command it serves the app on loopback, and nothing else', async ({ app, page }) => {
  const server = spawn(process.execPath, [installed('lib/cli.js'), '--port', '0'], { cwd: folder });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;
    await page.goto(`${address}#view=solve`);
    await expect(app.status()).toHaveText('Optimal: 1.59553436');
    for (const path of ['/package.json', '/../package.json', '/%2e%2e/lib/cli.js', '/assets/', '/%']) {
      const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
      expect(response.resume().statusCode, path).toBe(404);
    }
  } finally {
    server.kill();
  }
});

test('the manual’s example of the library has types, and prints what it says', () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))!;
  const misuse = `// @ts-expect-error: no such base\nexport const wrong = () => decompose('1', { base: 'wide' });`;
  writeFileSync(join(folder, 'example.ts'), `${example}\n${misuse}\n`);
  node(
    resolve('node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'example.ts',
  );
  const promised = [...example.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map((match) => match[1]);
  expect(promised.length).toBeGreaterThan(4);
  expect(stripVTControlCharacters(node('example.js')).trim().split('\n')).toEqual(promised);
});
