import { defineConfig } from '@playwright/test';
import { launchOptions } from './src/tools/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, launchOptions: launchOptions() },
  // The production build, served by the product's own command on any free port.
  webServer: {
    command: 'node lib/cli.js --port 0',
    wait: { stdout: /(?<playwright_test_base_url>http:\S+)/ },
  },
});
