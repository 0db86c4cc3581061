// What every browser test shares. Each of them fails if the page throws, or asks another host for anything.
import { readFileSync } from 'node:fs';
import { test as base, expect, type Page } from '@playwright/test';

export { expect };

export class App {
  constructor(readonly page: Page) {}

  open = (link = '') => this.page.goto(`./${link && `#${link}`}`);
  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });
  cards = (status?: string) => this.page.locator(status ? `[data-status=${status}]` : '[role=treeitem]');
  card = (weights: string) => this.page.locator(`[role=treeitem][aria-label^="${weights} "]`).last();
  score = () => this.page.getByTestId('score');
  coach = () => this.page.getByTestId('coach');
  alpha = () => this.page.locator('#alpha');
  status = () => this.page.getByTestId('status');
  alert = () => this.page.getByRole('alert');
  link = () => new URL(this.page.url()).hash.slice(1);
  choose = (name: string) => this.page.getByRole('radio', { name, exact: true }).check();

  async enter(alpha: string) {
    await this.alpha().fill(alpha);
    await this.alpha().press('Enter');
  }

  async split(beta: string) {
    await this.choose('Split');
    await this.page.locator('#beta').fill(beta);
    await this.button('Split').click();
  }

  /** As in the first levels, which have no field for β. */
  async splitOneOfEach(...names: string[]) {
    for (const name of names) await this.button(`More of ${name}`).click();
    await this.button('Split').click();
  }

  async menu(opener: string, item: string) {
    await this.button(opener).click();
    await this.page.getByRole('menuitem', { name: new RegExp(`^${item}`) }).click();
  }

  details = () => this.page.getByText('checks, iterations, solver and downloads').click();

  async followHints() {
    while (await this.button('Hint').isEnabled()) {
      await this.button('Hint').click();
      for (const name of ['Which cone?', 'Which move?', 'Play it']) await this.button(name).click();
    }
  }

  async downloaded(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    return readFileSync(await download.path());
  }

  async openFile(name: string, content: string | Buffer) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.menu('Menu', 'Open')]);
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  }

  /** One column of the table of duals, as numbers. */
  async duals(column: number) {
    const cells = await this.page.locator(`[data-testid=duals] td:nth-of-type(${column})`).allTextContents();
    return cells.map(numberIn);
  }
}

export const numberIn = (text: string) => Number(/-?[\d.]+(?:e-?\d+)?/.exec(text.replaceAll('−', '-'))?.[0]);

export const test = base.extend<{ app: App; faults: string[] }>({
  faults: [
    async ({ context }, use) => {
      const faults: string[] = [];
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        if (!/^(?:http:\/\/127\.0\.0\.1|blob:|data:|file:)/.test(request.url())) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
  app: ({ page }, use) => use(new App(page)),
});
