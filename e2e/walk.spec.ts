import { randomInt, randomLcg } from 'd3';
import { App, expect, test } from './app.ts';

const STEPS = Number(process.env.WALK_STEPS ?? 70);
const SEEDS = (process.env.WALK_SEEDS ?? '1,2,3').split(',').map(Number);
const ALPHAS = [
  '1, 2, 3',
  '3, 5, 6',
  '1, 7',
  '0, 2, 5',
  '1',
  '13, 3, 14, 21, 5, 18',
  '913, 37, 514, 821, 55',
  '2, 9, 4, 7',
];

/** What the page says of its α, all read at one moment. */
const claims = (app: App) =>
  app.page.evaluate(() => {
    const text = (selector: string) => document.querySelector(selector)?.textContent ?? undefined;
    return {
      alpha: new URLSearchParams(location.hash.slice(1)).get('alpha')!.replaceAll(',', ', '),
      field: document.querySelector('input#alpha').value,
      root: document.querySelector('[role=treeitem][aria-level="1"]')?.ariaLabel.split(' on ')[0],
      heading: text('section:has(.strategies) h2'),
      isWon: /Verified/.test(text('[data-testid=coach]') ?? ''),
      open: document.querySelectorAll('[data-status=open]').length,
      duals: document.querySelectorAll('[data-testid=duals] tbody tr').length,
      failed: /could not be shown|worker failed|did not pass/.exec(document.body.textContent)?.[0],
    };
  });

for (const seed of SEEDS) {
  test(`a random walk, seed ${seed}, shows nothing stale and ends where its link leads`, async ({
    app,
    page,
    browser,
  }) => {
    test.slow();
    const below = randomInt.source(randomLcg(seed));
    const any = <T>(items: T[]) => items[below(items.length)()];
    // A direct click, since work that is left running may change the page under a pointer.
    const press = (selector: string) =>
      page.evaluate(
        ([among, n]) => {
          const all = document.querySelectorAll(among);
          all[n % all.length]?.dispatchEvent(new MouseEvent('click', { bubbles: true }));
        },
        [selector, below(1000)()],
      );
    const actions = [
      () => press('.likely button'),
      () => press('.likely button'),
      () => press('[role=treeitem]'),
      () => press('.timeline button.icon:enabled'),
      () =>
        press(
          '.timeline > button:enabled, .coach .line > button, .inspector .body > button, .preview button:enabled',
        ),
      () => press('.timeline .menu > button').then(() => press('[role=menuitem]')),
      () => press('nav button:not(:last-child)'),
      () => press('nav button:first-child'),
      () => press('[role=radiogroup] input'),
      () => app.enter(any(ALPHAS)),
      () => page.keyboard.press(any(['Control+z', 'Control+Shift+z', 'ArrowLeft', 'ArrowRight'])),
      () => page.waitForTimeout(200),
    ];
    await app.open();
    for (let step = 0; step < STEPS; step++) {
      await any(actions)();
      const { field, root, heading, isWon, open, duals, failed } = await claims(app);
      expect(failed).toBeUndefined();
      if (root) expect(root).toBe(`(${field})`);
      if (heading) expect(heading).toContain(`(${field})`);
      if (isWon) expect(open).toBe(0);
      if (duals) expect(duals).toBe(field.split(',').length + 1);
    }

    await app.button('Play').click();
    await app.choose('Steps');
    await press('.coach .line:has(.spinner) > button');
    await press('[aria-label=Pause]');
    await expect(async () => {
      const copy = new App(await browser.newPage());
      await copy.open(app.link());
      const shown = (some: App) =>
        Promise.all([
          some.page.locator('.score strong, .stepper > span').allTextContents(),
          claims(some).then(({ alpha, field }) => [alpha, field]),
          some.link(),
        ]);
      // After a burst of changes the address is a moment behind, and may still name another view.
      await expect(copy.cards().first()).toBeAttached({ timeout: 5000 });
      // The stepper comes after the first picture.
      await expect(copy.page.locator('.stepper')).toBeAttached();
      expect(await shown(copy)).toEqual(await shown(app));
      await copy.page.close();
    }).toPass({ timeout: 30_000 });
  });
}
