// The stores, wired as in the page, with a stand-in for the worker and for the browser.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { readMoves, writeMoves } from '../../game/moves.ts';

vi.mock('../engine/start-worker.ts', () => import('../../testing/fake-worker.ts'));
vi.mock('../shared/first-picture.ts', () => ({ firstPicture: Promise.resolve() }));

const stored = new Map<string, string>();
const addressWrites = vi.fn();

/** Loads the page's state afresh, as a visit does. What was stored stays. */
async function visit(link: string) {
  vi.resetModules();
  const location = { hash: `#${link}` };
  const writeHash = (_state: unknown, _title: string, hash: string) => {
    addressWrites();
    location.hash = hash;
  };
  const target = { addEventListener() {} };
  const browser = {
    ...target,
    location,
    history: { pushState: writeHash, replaceState: writeHash },
    localStorage: { getItem: (key: string) => stored.get(key) ?? null, setItem: stored.set.bind(stored) },
    document: { ...target, documentElement: { dataset: {} } },
    matchMedia: () => target,
  };
  for (const [name, value] of Object.entries(browser)) vi.stubGlobal(name, value);

  const { engine } = await import('../engine/start-worker.ts').then(({ startWorker }) => startWorker());
  const jobs = engine as unknown as Record<string, unknown>;
  jobs.search = async () => ({ moves: '', count: 2, bound: { cones: 2, reason: '' }, steps: 0, done: true });
  const state = {
    ...(await import('../state/game.ts')),
    ...(await import('../state/attempts.ts')),
    ...(await import('../state/notices.ts')),
    ...(await import('../state/par.ts')),
    ...(await import('../state/place.ts')),
    ...(await import('../state/progress.ts')),
    ...(await import('../state/verification.ts')),
  };
  (await import('./reactions.ts')).start();
  return {
    ...state,
    jobs,
    location,
    make: (moves: string) => readMoves(moves).forEach((move) => state.play(move)),
    line: () => writeMoves(state.useGame.getState().position.moves),
    kept: () =>
      state.useAllAttempts
        .getState()
        .map(({ number, moves }) => `${number}: ${moves}`)
        .sort(),
    notice: () => state.useNotices.getState().shown.at(-1),
    settledPar: () =>
      vi.waitFor(() => expect(state.parOf(state.useGame.getState().position)?.isSettled).toBe(true)),
  };
}

beforeEach(() => {
  stored.clear();
  addressWrites.mockReset();
});
afterEach(() => void vi.useRealTimers());

const START = 'alpha=3,5,6&base=simple';
const FIRST = 's0_0x1.1x4.2x2';
const SECOND = 's2_0x2.1x1.2x4';

describe('the game', () => {
  test('undo covers moves and a new α, and passes over selecting and scrubbing', async () => {
    const page = await visit(START);
    page.make(`${FIRST}~${SECOND}`);
    page.seek(1);
    page.pick(0);
    page.startGame({ alpha: [1n, 7n] });
    expect(page.history().pastStates).toHaveLength(3);
    page.undo();
    page.undo();
    expect(page.line()).toBe(FIRST);
    page.redo();
    expect(page.line()).toBe(`${FIRST}~${SECOND}`);
  });

  test('an illegal move changes nothing, and says why', async () => {
    const page = await visit(START);
    page.make('s0_0x9');
    expect([page.line(), page.notice()?.kind]).toEqual(['', 'warning']);
  });

  test('par falls when a smaller tower is offered, and never rises', async () => {
    const page = await visit(START);
    const other = { alpha: [5n, 9n], base: 'norm', goal: 'second-order' } as const;
    for (const count of [7, 5, 6])
      page.offerPar(other, { moves: '', count, bound: { cones: 4, reason: '' } });
    expect(page.parOf(other)?.count).toBe(5);
  });
});

describe('attempts', () => {
  test('playing from an earlier move keeps the later line, says so, and a reload keeps both', async () => {
    const page = await visit(START);
    page.make(`${FIRST}~${SECOND}`);
    page.seek(1);
    page.make('e2_1');
    const both = [`1: ${FIRST}~${SECOND}`, `2: ${FIRST}~e2_1`];
    expect(page.kept()).toEqual(both);
    expect(page.notice()?.text).toMatch(/kept as attempt 1/);
    page.notice()!.action!.run();
    expect(page.line()).toBe(`${FIRST}~${SECOND}`);
    expect((await visit('alpha=1,2')).kept()).toEqual(both);
  });

  test('one move that is undone is a slip, but two are a line', async () => {
    const page = await visit(START);
    page.make(`${FIRST}~${SECOND}`);
    page.undo();
    page.make('e2_1');
    expect(page.kept()).toEqual([`1: ${FIRST}~e2_1`]);
    page.undo();
    page.undo();
    page.make('e0_2');
    expect(page.kept()).toEqual([`1: ${FIRST}~e2_1`, '2: e0_2']);
  });

  test('a finished tower is never a slip, and nor is an attempt that was left for a new one', async () => {
    const page = await visit('alpha=1,3&base=simple');
    page.make('s0_0x1.1x1');
    page.undo();
    page.make('e0_4');
    page.startAttempt();
    page.make('e0_12');
    expect(page.kept()).toEqual(['1: s0_0x1.1x1', '2: e0_4', '3: e0_12']);
  });

  test('a search that improves on its own tower leaves one attempt, and never replaces an older one', async () => {
    const page = await visit(`${START}&moves=e0_1`);
    const line = (moves: string) => ({ ...page.useGame.getState().position, moves: readMoves(moves) });
    page.startAttempt();
    page.commit(line('e0_1'));
    page.amend(line('e0_2'));
    page.amend(line('e0_3'));
    expect(page.kept()).toEqual(['1: e0_1', '2: e0_3']);
  });

  test('changing the base puts the tower aside, and changing back brings it out', async () => {
    const page = await visit(`${START}&moves=${FIRST}`);
    page.changeBase('norm');
    expect([page.line(), page.notice()?.text]).toEqual(['', 'Your tower on the simple base was put aside.']);
    page.changeBase('simple');
    expect(page.line()).toBe(FIRST);
  });

  test('a deleted attempt comes back by undo', async () => {
    const page = await visit(`${START}&moves=${FIRST}`);
    page.deleteAttempt();
    expect(page.kept()).toEqual([]);
    page.undo();
    expect(page.kept()).toEqual([`1: ${FIRST}`]);
  });

  test('past the limit the oldest makes way, with a notice', async () => {
    const page = await visit(START);
    for (let by = 1; by <= 21; by++) {
      page.startAttempt();
      page.make(`e0_${by}`);
    }
    expect(page.kept()).toHaveLength(20);
    expect(page.notice()?.text).toMatch(/attempt 1 made way/);
  });

  test('a stored attempt with an illegal move is refused, and the game stays', async () => {
    await visit(`${START}&moves=e0_1`);
    stored.set('tower-tycoon:attempts', stored.get('tower-tycoon:attempts')!.replace('e0_1', 'e7_1'));
    const page = await visit(START);
    page.showAttempt(page.useAllAttempts.getState()[0]);
    expect([page.line(), page.notice()?.text]).toEqual(['', expect.stringMatching(/Attempt 1 is damaged/)]);
  });

  test('the scenes of a talk are no attempts', async () => {
    const page = await visit(START);
    page.useScreen.setState({ isPresenting: true });
    page.make(FIRST);
    expect(page.kept()).toEqual([]);
  });
});

describe('stars', () => {
  const LEVEL = 'level=part-of-a-weight';
  const WIN = 's0_0x1.1x1';

  test('are given for a win by the player', async () => {
    const page = await visit(LEVEL);
    page.make(WIN);
    await page.settledPar();
    expect(page.useStars.getState()).toEqual({ 'part-of-a-weight': 3 });
  });

  test('are not given for a link to a win, nor for stepping through it', async () => {
    const page = await visit(`${LEVEL}&moves=${WIN}`);
    await page.settledPar();
    page.seek(0);
    page.seek(1);
    expect([page.useVerification.getState().state, page.useStars.getState()]).toEqual(['won', {}]);
  });
});

describe('a tower that is verified in a worker', () => {
  async function finishLargeTower(findFault: () => Promise<string | undefined>) {
    const page = await visit('alpha=63,65&base=simple');
    const { playStrategy } = await import('../../strategies/strategy.ts');
    const { towerOfVariables } = await import('../../strategies/tower-of-variables.ts');
    page.jobs.findFault = findFault;
    page.play(...playStrategy(towerOfVariables, page.towerOf(page.useGame.getState())).moves);
    expect(page.useVerification.getState().state).toBe('checking');
    const reaches = (expected: object) =>
      vi.waitFor(() => expect(page.useVerification.getState()).toMatchObject(expected));
    return { ...page, reaches };
  }

  test('is not won if the verifier refuses it', async () => {
    const page = await finishLargeTower(async () => 'A weight is wrong.');
    await page.reaches({ state: 'faulty', cause: 'A weight is wrong.' });
  });

  test('says that the worker failed, and can be tried again', async () => {
    const page = await finishLargeTower(() => Promise.reject(new Error('Out of memory.')));
    await page.reaches({ state: 'interrupted', cause: expect.stringMatching(/Out of memory/) });
    page.jobs.findFault = async () => undefined;
    page.verifyTower();
    await page.reaches({ state: 'won' });
  });
});

describe('the address', () => {
  test('is written fewer than 100 times in 30 s of scrubbing, and ends up right', async () => {
    const page = await visit(`${START}&moves=${FIRST}~${SECOND}`);
    vi.useFakeTimers();
    for (let frame = 0; frame <= 1500; frame++) {
      page.seek((frame + 1) % 3);
      await vi.advanceTimersByTimeAsync(20);
    }
    expect(addressWrites.mock.calls.length).toBeLessThan(100);
    await vi.advanceTimersByTimeAsync(1000);
    expect(page.location.hash).toContain('at=1');
  });

  test('catches up after the browser has refused a write', async () => {
    const page = await visit(START);
    addressWrites.mockImplementationOnce(() => {
      throw new DOMException('', 'SecurityError');
    });
    page.make(FIRST);
    await vi.waitFor(() => expect(page.location.hash).toContain(FIRST), 30_000);
  });
});
