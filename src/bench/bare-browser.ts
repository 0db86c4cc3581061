// Chromium as a visitor has it. Playwright attaches the script debugger, under which the page starts far slower.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/browser.ts';

const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--disable-gpu',
  '--disable-background-networking',
  '--disable-component-update',
  '--remote-debugging-pipe',
  '--window-size=1280,720',
];
const FIRST_PAINT = "performance.getEntriesByName('first-contentful-paint')[0]?.startTime";

interface Reply {
  readonly browserContextId?: string;
  readonly targetId?: string;
  readonly sessionId?: string;
  readonly result?: { readonly value?: number };
}

/** The DevTools protocol on a pipe, where each message is JSON and ends with a zero byte. */
function connect(input: Writable, output: Readable) {
  const waiting: ((reply: Reply) => void)[] = [];
  let unread = '';
  output.setEncoding('utf8').on('data', (text: string) => {
    const messages = (unread + text).split('\0');
    unread = messages.pop()!;
    for (const message of messages) {
      const { id, result } = JSON.parse(message) as { id?: number; result: Reply };
      if (id !== undefined) waiting[id](result);
    }
  });
  return (method: string, params: object = {}, sessionId?: string) =>
    new Promise<Reply>((settle) => {
      const id = waiting.push(settle) - 1;
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
}

/** In milliseconds, each from an empty cache. */
export async function firstPaints(url: string, rate: number, count: number): Promise<number[]> {
  const profile = mkdtempSync(join(tmpdir(), 'tower-tycoon-'));
  const path = launchOptions().executablePath ?? chromium.executablePath();
  const browser = spawn(path, [...FLAGS, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const send = connect(browser.stdio[3] as Writable, browser.stdio[4] as Readable);
  const times = [];
  while (times.length < count) {
    const { browserContextId } = await send('Target.createBrowserContext');
    const { targetId } = await send('Target.createTarget', { url: 'about:blank', browserContextId });
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    await delay(500);
    await send('Emulation.setCPUThrottlingRate', { rate }, sessionId);
    await send('Page.navigate', { url }, sessionId);
    await delay(2000);
    const { result } = await send('Runtime.evaluate', { expression: FIRST_PAINT }, sessionId);
    times.push(result?.value ?? Infinity);
    await send('Target.disposeBrowserContext', { browserContextId });
  }
  void send('Browser.close');
  await once(browser, 'exit');
  rmSync(profile, { recursive: true, maxRetries: 5 });
  return times;
}
