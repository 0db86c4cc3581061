// Takes the README's picture from the built page: npm run screenshot
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { launchOptions } from './browser.ts';

const LINK = 'alpha=13,3,14,21,5,18&base=simple&strategy=best&picture=tower';
const FILE = 'docs/screenshot.png';

const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: 1.25,
    reducedMotion: 'reduce',
  });
  await page.goto(`${pathToFileURL('dist/tower-tycoon.html')}#${LINK}`);
  await page.getByTestId('coach').getByText('proved minimal').waitFor();
  await page.locator('.inspector .katex').first().waitFor();
  await page.evaluate('document.fonts.ready');
  await page.screenshot({ path: FILE });
  console.log(`Wrote ${FILE}.`);
} finally {
  await browser.close();
}
