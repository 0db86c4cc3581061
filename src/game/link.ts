// The part of an address after "#". docs/formats.md lists its keys.
import { orRefusal, InputError } from '../cone/input-error.ts';
import { baseFor, readAlpha } from '../notation/read-alpha.ts';
import { quoted } from '../cone/quoted.ts';
import { BASES, coprime } from '../cone/weights.ts';
import type { Numbers } from '../solve/gallery/example.ts';
import { STRATEGY_CHOICES } from '../strategies/index.ts';
import { levelNamed } from './levels/index.ts';
import { towerAt } from './timeline.ts';
import type { Goal } from '../tower/tower.ts';
import { madeFair } from './fair-play.ts';
import { readMoves, writeMoves } from './moves.ts';
import {
  FIRST_POSITION,
  MAX_TASKS,
  type Challenge,
  type Moment,
  type Position,
  type Subject,
} from './position.ts';
import { subjectFor } from './subject.ts';

const LINK_VERSION = 1;
/** Each of these leads to Solve by itself. */
const SOLVE_KEYS = ['problem', 'model', 'file'];
const MAX_COUNT = 1_000_000;
export const VIEWS = ['play', 'compare', 'solve', 'learn'] as const;
export const PICTURES = ['steps', 'tower', 'points'] as const;
const GOALS: readonly Goal[] = ['second-order', 'power-chain'];

export type View = (typeof VIEWS)[number];

/** What Play's stage shows of the position. */
export type Picture = (typeof PICTURES)[number];

/** Where in the app a link leads. */
export interface Place {
  readonly view: View;
  /** Steps, if absent. */
  readonly picture?: Picture;
  /** The one that Compare charts. The first, if absent. */
  readonly family?: string;
  readonly problem?: string;
  /** The problem's numbers, where they are not its own. */
  readonly numbers?: Numbers;
  /** The text of the user's own model, which goes before `problem`. */
  readonly model?: string;
  /** The id of a problem file that this browser has opened, which goes before both. */
  readonly file?: string;
  /** Which of the problem's power cones is shown, from 0. */
  readonly cone?: number;
  /** How many steps its duals have come back. All of them, if absent. */
  readonly step?: number;
  readonly note?: string;
}

export interface Link extends Moment, Place {
  /** Finishes the tower when the link is opened. */
  readonly strategy?: string;
}

type Keys = ReadonlyMap<string, string>;

export function keysOf(text: string): Keys {
  const pairs = text.slice(text.indexOf('#') + 1).split('&');
  // A "%" that starts no escape is a percentage that someone typed.
  const decoded = (value: string) =>
    value.replace(/(?:%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get('')!);
  return new Map(
    pairs.filter(Boolean).map((pair) => {
      const [key, ...value] = pair.split('=');
      if (value.length === 0) throw new InputError(`${quoted(decoded(pair))} is not of the form key=value.`);
      return [key.toLowerCase(), decoded(value.join('='))];
    }),
  );
}

function oneOf<T extends string>(keys: Keys, key: string, choices: readonly T[]): T | undefined {
  const value = keys.get(key)?.toLowerCase();
  if (!value || choices.includes(value as T)) return (value || undefined) as T | undefined;
  throw new InputError(`There is no ${key} ${quoted(value)}. Choose from ${choices.join(', ')}.`);
}

export function countIn(keys: Keys, key: string, least: number, most: number): number | undefined {
  const value = keys.get(key);
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new InputError(`“${key}” must be a whole number from ${least} to ${most}, not ${quoted(value)}.`);
}

function checkVersion(keys: Keys): void {
  if (Number(keys.get('v')) > LINK_VERSION)
    throw new InputError('It was made by a newer version of Tower Tycoon than this one.');
  countIn(keys, 'v', 1, LINK_VERSION);
}

function numbersIn(text: string): Numbers {
  return Object.fromEntries(
    text.split(',').map((pair) => {
      const [key, value] = pair.split(':');
      if (!value?.trim() || !Number.isFinite(Number(value)))
        throw new InputError(`${quoted(pair)} is not a name and a number, such as y:42.`);
      return [key, Number(value)];
    }),
  );
}

function challengeIn(keys: Keys, base: Position['base']): Challenge | undefined {
  const tasks = keys.get('challenge')?.split(';');
  if (!tasks) return undefined;
  if (tasks.length > MAX_TASKS) throw new InputError(`A challenge holds at most ${MAX_TASKS} α.`);
  const alphas = tasks.map((task) => readAlpha(task).alpha);
  const given = keys.get('answers')?.split(';') ?? [];
  const answers = alphas.map((alpha, i) => {
    const moves = readMoves(given[i] ?? '');
    towerAt({ alpha, base, moves });
    return moves;
  });
  return { alphas, answers, task: (countIn(keys, 'task', 1, alphas.length) ?? 1) - 1 };
}

/** Small whole numbers, as the page writes them: 3,5,6. The reader of all other notations is slow to start. */
const PLAIN_ALPHA = /^[1-9]\d{0,8}(?:,[1-9]\d{0,8}){0,99}$/;

/** α, with the base that follows from it. Beside α, `typed` and `of` hold the text that it came from. */
function alphaIn(keys: Keys): (Subject & Pick<Position, 'base'>) | undefined {
  const weights = keys.get('alpha');
  const source = keys.get('typed') || keys.get('of');
  const text = weights ?? keys.get('typed');
  if (text === undefined) return undefined;
  if (keys.has('v') && !source && PLAIN_ALPHA.test(text))
    return { alpha: coprime(text.split(',').map(BigInt)), base: FIRST_POSITION.base };
  const given = readAlpha(text);
  if (!source || given.approximate) return { ...subjectFor(text, given), base: baseFor(given) };
  const reading = readAlpha(source);
  return { ...subjectFor(source, reading, given.alpha), base: baseFor(reading) };
}

/** The position that a link without α starts from. */
export type Start = (link: Place & { level?: string }) => Position;

function read(keys: Keys, startFor: Start): Link {
  checkVersion(keys);
  const numbers = keys.get('numbers');
  const level = keys.get('level');
  const cone = countIn(keys, 'cone', 1, MAX_COUNT);
  const place: Place = {
    view:
      oneOf(keys, 'view', VIEWS) ??
      (SOLVE_KEYS.some((key) => keys.has(key)) ? 'solve' : keys.has('note') ? 'learn' : 'play'),
    // A link that the page wrote names its picture, unless that is Steps.
    picture: oneOf(keys, 'picture', PICTURES) ?? (keys.has('v') ? undefined : levelNamed(level)?.picture),
    family: keys.get('family'),
    problem: keys.get('problem'),
    numbers: numbers ? numbersIn(numbers) : undefined,
    model: keys.get('model'),
    file: keys.get('file'),
    cone: cone && cone - 1,
    step: countIn(keys, 'step', 0, MAX_COUNT),
    note: keys.get('note'),
  };
  const given = alphaIn(keys);
  const start = given ? FIRST_POSITION : startFor({ ...place, level });
  const base = oneOf(keys, 'base', BASES) ?? given?.base ?? start.base;
  const challenge = challengeIn(keys, base);
  const names = STRATEGY_CHOICES.map(({ name }) => name);
  const strategy = STRATEGY_CHOICES.find(({ name }) => name === oneOf(keys, 'strategy', names));
  const position = madeFair({
    ...start,
    ...given,
    base,
    goal: oneOf(keys, 'goal', GOALS) ?? strategy?.goal ?? start.goal,
    moves: keys.has('moves') ? readMoves(keys.get('moves')!) : start.moves,
    // A level is played by hand.
    level: strategy ? undefined : level,
    challenge,
    ...(challenge && { alpha: challenge.alphas[challenge.task], moves: challenge.answers[challenge.task] }),
  });
  towerAt(position);
  const at = countIn(keys, 'at', 0, position.moves.length) ?? position.moves.length;
  return { ...place, position, at, strategy: challenge ? undefined : strategy?.name };
}

/** Reads a whole address, or the part after its "#". Every move in it has been found legal. */
export function readLink(text: string, startFor: Start = () => FIRST_POSITION): Link {
  const link = orRefusal(() => read(keysOf(text), startFor));
  if (link instanceof InputError) throw new InputError(`This link cannot be opened. ${link.message}`);
  return link;
}

function gameKeys({ alpha, moves, challenge }: Position): Record<string, string> {
  if (!challenge) return { alpha: alpha.join(), moves: writeMoves(moves) };
  const answers = challenge.answers.with(challenge.task, moves).map(writeMoves);
  return {
    challenge: challenge.alphas.join(';'),
    task: String(challenge.task + 1),
    answers: answers.join(';').replace(/;+$/, ''),
  };
}

export function writeLink({
  position,
  at,
  view,
  picture,
  family,
  problem,
  numbers = {},
  model,
  file,
  cone,
  step,
  note,
}: Moment & Partial<Place>): string {
  const keys = {
    v: String(LINK_VERSION),
    view,
    picture: picture === 'steps' ? undefined : picture,
    family,
    level: position.level,
    base: position.base,
    goal: position.goal === 'second-order' ? undefined : position.goal,
    of: position.typed ? undefined : position.approximates,
    typed: position.typed,
    problem,
    numbers: Object.entries(numbers)
      .map((pair) => pair.join(':'))
      .join(),
    // An editor can be left with half of a character, which has no escape.
    model: model?.replace(/\p{Cs}/gu, '\ufffd'),
    file,
    cone: cone === undefined ? undefined : String(cone + 1),
    step: step?.toString(),
    note,
    // Before the moves, so that a link that was cut short is found out.
    at: position.moves.length > 0 ? String(at) : undefined,
    ...gameKeys(position),
  };
  const encoded = (value: string) =>
    // The comma, slash, colon and semicolon stay readable, as in 1/2,3.
    encodeURIComponent(value).replace(/%2C|%2F|%3A|%3B/g, decodeURIComponent);
  return Object.entries(keys)
    .flatMap(([key, value]) => (value ? [`${key}=${encoded(value)}`] : []))
    .join('&');
}
