// What "next" and "previous" mean: through the moves, then through the duals, and in the tour from scene to scene.
import { BEST } from '../../strategies/index.ts';
import { allowsStrategies, seek, useGame } from '../state/game.ts';
import { openLink, parseLink } from '../state/links.ts';
import { showView, usePlace, useScreen } from '../state/place.ts';
import { stepBy } from '../state/playback.ts';
import { useSolving } from '../state/solving.ts';
import { letPlay } from '../state/strategist.ts';
import { useVerification } from '../state/verification.ts';
import { TOUR } from '../../game/tour.ts';

type Direction = 1 | -1;

/** Keys that are pressed while a strategy works are taken in turn. */
let turn: Promise<unknown> = Promise.resolve();

function startPresenting(): void {
  useScreen.setState({ isPresenting: true });
  // Without full screen, as on a phone, the large view still works.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  useScreen.setState({ isPresenting: false, scene: undefined });
  useSolving.setState({ step: undefined });
  if (document.fullscreenElement) void document.exitFullscreen();
}

export const togglePresenting = (): void =>
  useScreen.getState().isPresenting ? stopPresenting() : startPresenting();

async function enter(scene: number, direction: Direction): Promise<void> {
  if (!TOUR[scene]) return;
  useScreen.setState({ scene });
  const link = parseLink(TOUR[scene].link);
  const opening = openLink(link, undefined, link.view === 'play' && direction > 0 ? 'ahead' : 'end');
  useSolving.setState({ showsFile: false, step: direction > 0 ? 0 : undefined });
  await opening;
}

export function startTour(): void {
  startPresenting();
  turn = enter(0, 1);
}

/** False at the end of the moves or the duals, and in a view that has neither. */
function stepWithin(direction: Direction): boolean {
  const { view } = usePlace.getState();
  if (view === 'play') {
    const { at } = useGame.getState();
    stepBy(direction);
    return useGame.getState().at !== at;
  }
  if (view !== 'solve') return false;
  const { steps, step = steps } = useSolving.getState();
  if (steps === undefined) return direction > 0;
  const next = Math.min(step!, steps) + direction;
  if (next >= 0 && next <= steps) useSolving.setState({ step: next });
  return next >= 0 && next <= steps;
}

async function present(direction: Direction): Promise<void> {
  const { scene } = useScreen.getState();
  const { view } = usePlace.getState();
  const { position } = useGame.getState();
  if (stepWithin(direction)) return;
  if (scene !== undefined) return enter(scene + direction, direction);
  if (view !== 'play') return view === 'solve' && direction > 0 ? undefined : showView('play');
  if (direction < 0) return;
  if (useVerification.getState().state !== 'open') {
    useSolving.setState({ showsFile: false, step: 0 });
    return showView('solve');
  }
  if (!allowsStrategies(position)) return;
  await letPlay(position.goal === 'power-chain' ? position.goal : BEST.name, { show: 'ahead' });
  seek(useGame.getState().at + 1);
}

function go(direction: Direction): boolean {
  if (!useScreen.getState().isPresenting) return stepWithin(direction);
  turn = turn.then(() => (useScreen.getState().isPresenting ? present(direction) : undefined));
  return true;
}

export const advance = (): boolean => go(1);

export const retreat = (): boolean => go(-1);
