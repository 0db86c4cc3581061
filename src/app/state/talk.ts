// The talk that is being given: its scene, and the way back from a detour.
import { create } from 'zustand';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { writeLink, type Link, type Picture, type Place } from '../../game/link.ts';
import type { Position } from '../../game/position.ts';
import type { Showing } from '../../game/talk/showing.ts';
import type { Scene, Talk } from '../../game/talk/talk.ts';
import { openCones } from '../../tower/leaves.ts';
import { commit, towerOf, useGame, usePosition } from './game.ts';
import { currentLink, openLink, parseLink } from './links.ts';
import { warn } from './notices.ts';
import { showPicture, usePlace, useScreen } from './place.ts';
import { seekRecovery } from './solving.ts';

export type Direction = 1 | -1;

interface Giving {
  /** The talk, packed for the address. */
  readonly key?: string;
  readonly talk?: Talk;
  readonly scene: number;
  /** What the scene is about. A screen that is about anything else is a detour. */
  readonly subject?: string;
  /** The latest link that was on the screen within the scene. */
  readonly resume?: string;
}

export const useTalk = create<Giving>(() => ({ scene: 0 }));

function subjectOf(position: Position, { view, problem, model, file, note }: Place): string {
  const shown = { view, ...(view === 'solve' && { problem, model, file }), note };
  return writeLink({ position: { ...position, moves: [] }, at: 0, ...shown });
}

/** The scene whose caption is true of the screen: none during a detour. */
function sceneOn(position: Position, place: Place, { talk, scene, subject }: Giving): Scene | undefined {
  return talk && subjectOf(position, place) === subject ? talk.scenes[scene] : undefined;
}

export const currentScene = (): Scene | undefined =>
  sceneOn(useGame.getState().position, usePlace.getState(), useTalk.getState());

export const useScene = (): Scene | undefined => sceneOn(usePosition(), usePlace(), useTalk());

export function currentShowing(): Showing {
  const { key, scene, resume } = useTalk.getState();
  const { isPresenting, isEmbedded } = useScreen.getState();
  return { isPresenting, isEmbedded, key, scene, resume: currentScene() ? undefined : resume };
}

/** Waits until the stores agree, since one action may change several. */
export function rememberPlace(): void {
  queueMicrotask(() => {
    if (currentScene()) useTalk.setState({ resume: currentLink() });
  });
}

export function isFinishedTower(): boolean {
  const moment = useGame.getState();
  return openCones(towerOf(moment), moment.position.goal).length === 0;
}

/** The picture in which moves are stepped. The Tower picture comes after the last of them. */
export const steppingPicture = ({ picture }: Place): Picture => (picture === 'points' ? 'points' : 'steps');

/** Forwards, a scene that steps opens at its start, and backwards at its end. */
export async function enterScene(scene: number, direction: Direction = 1): Promise<void> {
  const entered = useTalk.getState().talk?.scenes[scene];
  if (!entered) return;
  const link = parseLink(entered.link);
  const isRewound = entered.steps && direction > 0;
  const stepsMoves = entered.steps && link.view === 'play';
  const at = isRewound ? 0 : link.position.moves.length;
  const opened: Link = stepsMoves ? { ...link, at, picture: steppingPicture(link) } : link;
  useTalk.setState({ scene, subject: subjectOf(link.position, link), resume: undefined });
  const opening = openLink(opened, commit, stepsMoves && isRewound ? 'ahead' : 'end');
  if (entered.steps) seekRecovery(isRewound ? 0 : undefined);
  await opening;
  if (stepsMoves && !isRewound && currentScene() === entered && isFinishedTower()) showPicture('tower');
}

/** Ends a detour. */
export async function returnToScene(): Promise<void> {
  const { scene, resume, subject } = useTalk.getState();
  const link = resume === undefined ? undefined : orRefusal(() => parseLink(resume));
  const isUsable = link && !(link instanceof InputError) && subjectOf(link.position, link) === subject;
  return isUsable ? openLink(link) : enterScene(scene);
}

export function openTalk(key: string, talk: Talk, scene: number): Promise<void> {
  useTalk.setState({ key, talk });
  return enterScene(scene);
}

export const closeTalk = (): void => useTalk.setState({ scene: 0 }, true);

async function talkFor(key: string): Promise<Talk> {
  const giving = useTalk.getState();
  if (giving.key === key && giving.talk) return giving.talk;
  const { unpackTalk } = await import('../../game/talk/packed.ts');
  return unpackTalk(key, parseLink);
}

/** Takes up the talk that an address names. Without a position of its own, the address opens its scene. */
export async function restoreTalk(key: string, { scene, resume }: Showing, hasPosition: boolean) {
  try {
    const talk = await talkFor(key);
    if (scene >= talk.scenes.length) throw new InputError(`This talk has no scene ${scene + 1}.`);
    const link = parseLink(talk.scenes[scene].link);
    useTalk.setState({ key, talk, scene, resume, subject: subjectOf(link.position, link) });
    rememberPlace();
    // The address may have been written before the scene's strategy had played.
    const lacksMoves = currentScene() && link.strategy && useGame.getState().position.moves.length === 0;
    if (!hasPosition || lacksMoves) void enterScene(scene);
  } catch (error) {
    closeTalk();
    useScreen.setState({ isPresenting: false });
    warn(error);
  }
}

/** Whether this scene or the next proves the tower on the screen minimal, live. */
export function useIsProofToCome(): boolean {
  const { talk, scene } = useTalk();
  const isOnScene = useScene() !== undefined;
  return isOnScene && talk!.scenes.slice(scene, scene + 2).some(({ proves }) => proves);
}
