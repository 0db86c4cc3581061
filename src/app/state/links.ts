import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import { readLink, writeLink, type Link, type Start } from '../../game/link.ts';
import { FIRST_POSITION } from '../../game/position.ts';
import { eighthRoot } from '../../solve/gallery/eighth-root.ts';
import { GALLERY } from '../../solve/gallery/index.ts';
import { levelNamed, positionOf } from '../../game/levels/index.ts';
import { commit, useGame } from './game.ts';
import { warn } from './notices.ts';
import { usePlace } from './place.ts';
import { exampleNamed } from './solving.ts';
import { letPlay } from './strategist.ts';

function knownExample(name: string) {
  const example = exampleNamed(name);
  if (example) return example;
  const names = GALLERY.map((candidate) => candidate.name).join(', ');
  throw new InputError(`There is no problem ${quoted(name)}. Choose from ${names}.`);
}

const startFor: Start = ({ view, problem, numbers = {}, level }) => {
  const lesson = levelNamed(level);
  if (lesson) return positionOf(lesson);
  if (level) throw new InputError(`There is no level ${quoted(level)}.`);
  if (view !== 'solve') return FIRST_POSITION;
  const alpha = (problem ? knownExample(problem) : eighthRoot).alpha?.(numbers) ?? FIRST_POSITION.alpha;
  return { ...FIRST_POSITION, alpha };
};

export const parseLink = (text: string): Link => readLink(text, startFor);

export const currentLink = (): string => writeLink({ ...useGame.getState(), ...usePlace.getState() });

export const addressOf = (link: string): string => `${location.href.split('#')[0]}#${link}`;

/** Resolves once the link's strategy, if it names one, has played. */
export async function openLink(link: Link, apply = commit, show: 'end' | 'ahead' = 'end'): Promise<void> {
  const { position, at, strategy, ...place } = link;
  const { problem } = place;
  const before = useGame.getState();
  if (writeLink(before) !== writeLink({ position, at })) apply(position, at);
  usePlace.setState(place, true);
  if (problem && !exampleNamed(problem)) warn(`There is no problem ${quoted(problem)}.`);
  if (strategy) await letPlay(strategy, { show, continues: useGame.getState() !== before });
}
