// What "next" and "previous" mean: through the moves to the finished tower, through the duals, and from scene to scene.
import type { Picture } from '../../game/link.ts';
import type { Talk } from '../../game/talk/talk.ts';
import { BEST } from '../../strategies/index.ts';
import { allowsStrategies, seek, useGame } from '../state/game.ts';
import { parseLink } from '../state/links.ts';
import { inform, warn } from '../state/notices.ts';
import { showPicture, showView, usePlace, useScreen } from '../state/place.ts';
import { stepBy } from '../state/playback.ts';
import { seekRecovery, solvePlayedTower, useSolving } from '../state/solving.ts';
import { letPlay } from '../state/strategist.ts';
import { currentScene, enterScene, isFinishedTower, openTalk, returnToScene } from '../state/talk.ts';
import { steppingPicture, useTalk, type Direction } from '../state/talk.ts';

/** Keys that are pressed while a strategy works are taken in turn. */
let turn: Promise<unknown> = Promise.resolve();

/** The picture that gave way to the finished tower, outside a scene. */
let leftPicture: Picture = 'steps';

function inTurn(action: () => unknown): void {
  turn = turn.then(() => useScreen.getState().isPresenting && action()).catch(warn);
}

export function fillScreen(): void {
  // Without full screen, as on a phone, the large view still works.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function startPresenting(): void {
  useScreen.setState({ isPresenting: true, dialog: undefined });
  fillScreen();
}

/** A talk keeps its place. */
export function stopPresenting(): void {
  const { isPresenting, isEmbedded } = useScreen.getState();
  if (document.fullscreenElement) void document.exitFullscreen();
  if (!isPresenting || isEmbedded) return;
  useScreen.setState({ isPresenting: false, isAsking: false });
  if (!useTalk.getState().talk) seekRecovery();
}

export function togglePresenting(): void {
  if (useScreen.getState().isPresenting) return stopPresenting();
  // The problem comes first, and its duals only as they are stepped.
  const { view, step } = usePlace.getState();
  if (view === 'solve' && step === undefined && !useTalk.getState().talk) seekRecovery(0);
  startPresenting();
}

/** The tour, if no talk is given. */
export function startTalk(given?: Talk, scene = 0): void {
  // At once, since full screen is granted only during the click.
  startPresenting();
  inTurn(async () => {
    const { packTalk, unpackTalk } = await import('../../game/talk/packed.ts');
    const talk = given ?? unpackTalk('tour', parseLink);
    await openTalk(packTalk(talk), talk, scene);
  });
}

export const startTour = (): void => startTalk();

export function resumeTalk(): void {
  startPresenting();
  inTurn(() => currentScene() ?? returnToScene());
}

export const jumpTo = (scene: number): void => inTurn(() => enterScene(scene));

function stepMove(direction: Direction): boolean {
  const { at } = useGame.getState();
  stepBy(direction);
  return useGame.getState().at !== at;
}

function stepDual(direction: Direction): boolean {
  const { steps } = useSolving.getState();
  const { step } = usePlace.getState();
  if (steps === undefined) return false;
  const next = Math.min(step ?? steps, steps) + direction;
  if (next < 0 || next > steps) return false;
  seekRecovery(next);
  return true;
}

/** One step after its last move, a finished tower is shown whole. */
function stepPicture(direction: Direction): boolean {
  const place = usePlace.getState();
  const { position, at } = useGame.getState();
  if (at === 0 || at < position.moves.length || !isFinishedTower()) return false;
  const isWhole = place.picture === 'tower';
  if (isWhole === direction > 0) return false;
  const scene = currentScene();
  if (isWhole) showPicture(scene ? steppingPicture(parseLink(scene.link)) : leftPicture);
  else showPicture('tower');
  if (!isWhole) leftPicture = steppingPicture(place);
  return true;
}

/** False at the end of the moves or the duals, and in a view that has neither. */
function stepWithin(direction: Direction): boolean {
  const { view } = usePlace.getState();
  if (view === 'solve') return stepDual(direction);
  if (view !== 'play') return false;
  return (useScreen.getState().isPresenting && stepPicture(direction)) || stepMove(direction);
}

/** Lets a strategy finish the tower, and shows its first move. False if there is nothing to play. */
async function playOn(): Promise<boolean> {
  const { position } = useGame.getState();
  if (usePlace.getState().view !== 'play' || isFinishedTower() || !allowsStrategies(position)) return false;
  await letPlay(position.goal === 'power-chain' ? position.goal : BEST.name, { show: 'ahead' });
  seek(useGame.getState().at + 1);
  return true;
}

/** With no talk, the tower leads on to its duals, and they lead back to it. */
function crossOver(direction: Direction): void {
  const { view } = usePlace.getState();
  if (view === 'play' && direction > 0 && isFinishedTower()) {
    solvePlayedTower();
    seekRecovery(0);
  } else if (view !== 'solve' || direction < 0) showView('play');
  else if (useSolving.getState().steps !== undefined) inform('That was the last step.');
}

async function present(direction: Direction): Promise<void> {
  const scene = currentScene();
  const giving = useTalk.getState();
  if ((!scene || scene.steps) && stepWithin(direction)) return;
  if (scene && giving.scene + direction === giving.talk!.scenes.length)
    return inform('That was the last scene.');
  if (scene) return enterScene(giving.scene + direction, direction);
  if (direction > 0 && (await playOn())) return;
  return giving.talk ? returnToScene() : crossOver(direction);
}

function go(direction: Direction): boolean {
  if (!useScreen.getState().isPresenting) return stepWithin(direction);
  inTurn(() => present(direction));
  return true;
}

export const advance = (): boolean => go(1);

export const retreat = (): boolean => go(-1);
