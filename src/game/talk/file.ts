// A talk as a file, and a visitor's talks in the browser's storage. docs/formats.md lists the fields.
import * as v from 'valibot';
import { grouped } from '../../cone/counted.ts';
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { readVersioned, writeVersioned, type Format } from '../versioned.ts';
import { MAX_CAPTION, MAX_SCENES, MAX_TITLE, type Talk } from './talk.ts';

/** Of a talk's JSON. Its link must fit in an address. */
const MAX_TALK_LENGTH = 300_000;

const sceneSchema = v.object({
  title: v.optional(v.string(), ''),
  caption: v.optional(v.string(), ''),
  link: v.string(),
  steps: v.optional(v.boolean(), true),
  proves: v.optional(v.boolean(), false),
});
const talkSchema = v.object({ title: v.optional(v.string(), ''), scenes: v.array(sceneSchema) });

const TALK: Format<Talk> = { name: 'tower-tycoon-talk', noun: 'talk', version: 1, schema: talkSchema };

const SHELF: Format<{ talks: readonly Talk[] }> = {
  name: 'tower-tycoon-talks',
  noun: 'list of talks',
  version: 1,
  schema: v.object({ talks: v.array(talkSchema) }),
};

export function checkTalkLength(length: number): void {
  if (length > MAX_TALK_LENGTH)
    throw new InputError(`A talk holds at most ${grouped(MAX_TALK_LENGTH)} characters, its moves included.`);
}

function checkText(text: string, most: number, what: string): void {
  if (text.length > most) throw new InputError(`${what} has more than ${most} characters.`);
}

export function checkLimits(talk: Talk): void {
  if (talk.scenes.length > MAX_SCENES) throw new InputError(`A talk holds at most ${MAX_SCENES} scenes.`);
  checkText(talk.title, MAX_TITLE, 'The talk’s title');
  for (const [i, { title, caption }] of talk.scenes.entries()) {
    checkText(title, MAX_TITLE, `The title of scene ${i + 1}`);
    checkText(caption, MAX_CAPTION, `The caption of scene ${i + 1}`);
  }
  checkTalkLength(writeTalk(talk).length);
}

export const writeTalk = ({ title, scenes }: Talk): string => writeVersioned(TALK, { title, scenes });

/** `readLink` is tried on every scene, so that a damaged one is found before the talk and not during it. */
export function readTalk(text: string, readLink: (link: string) => unknown): Talk {
  checkTalkLength(text.length);
  const talk = readVersioned(TALK, text);
  if (talk.scenes.length === 0) throw new InputError('This talk has no scenes.');
  checkLimits(talk);
  for (const [i, { link }] of talk.scenes.entries()) {
    const fault = orRefusal(() => readLink(link));
    if (fault instanceof InputError) throw new InputError(`Scene ${i + 1} is damaged. ${fault.message}`);
  }
  return talk;
}

export const writeShelf = (talks: readonly Talk[]): string => writeVersioned(SHELF, { talks });

export const readShelf = (text: string): readonly Talk[] => readVersioned(SHELF, text).talks;
