// Finds a Chromium or Chrome for the tests and the benchmark, and installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const SETTING = 'CHROME_PATH';
const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const APT = 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium';
const PLAYWRIGHT = 'npx playwright install chromium';
/** Debian's package brings the libraries that the browser needs, so it comes first where it can be had. */
const INSTALLERS =
  process.getuid?.() === 0 && existsSync('/etc/debian_version') ? [APT, PLAYWRIGHT] : [PLAYWRIGHT];

function installed(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function browserPath(): string {
  const chosen = process.env[SETTING];
  if (chosen && !existsSync(chosen)) throw new Error(`${SETTING} is ${chosen}, but there is no such file.`);
  for (const command of chosen ? [] : INSTALLERS) {
    if (installed()) break;
    console.log(`No Chromium or Chrome was found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit' });
  }
  const path = chosen || installed();
  if (!path) throw new Error(`No browser could be installed. Install Chromium, or set ${SETTING}.`);
  return path;
}

export const launchOptions = (): LaunchOptions => ({
  executablePath: browserPath(),
  args: ['--disable-quic'],
});
