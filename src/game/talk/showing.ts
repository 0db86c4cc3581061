// The keys of a link that say how it is shown, and not what: presented, in a talk, or embedded.
import { countIn, keysOf } from '../link.ts';
import { MAX_SCENES } from './talk.ts';

export interface Showing {
  readonly isPresenting: boolean;
  readonly isEmbedded: boolean;
  /** The talk, packed. */
  readonly key?: string;
  /** From 0. */
  readonly scene: number;
  /** During a detour, the link of the moment at which the scene was left. */
  readonly resume?: string;
}

// "#embed=1&alpha=1,2". Read by itself, since it holds even where the rest of the link is damaged.
export const asksToEmbed = (link: string): boolean => /(?:^|[#&])embed=1(?:&|$)/i.test(link);

export function readShowing(link: string): Showing {
  const keys = keysOf(link);
  const key = keys.get('talk') || undefined;
  const present = countIn(keys, 'present', 0, 1);
  return {
    isPresenting: present === undefined ? key !== undefined : present === 1,
    isEmbedded: asksToEmbed(link),
    key,
    scene: (countIn(keys, 'scene', 1, MAX_SCENES) ?? 1) - 1,
    resume: keys.get('resume') || undefined,
  };
}

/** Whether the link holds a position of its own, and does not only name a talk and a scene. */
export const hasPosition = (link: string): boolean => keysOf(link).has('v');

/** These keys go first, so that a link that was cut short is still found out by its moves. */
export function withShowing(link: string, { isPresenting, isEmbedded, key, scene, resume }: Showing): string {
  const isTalk = key !== undefined;
  const pairs = [
    isEmbedded && 'embed=1',
    isPresenting !== isTalk && `present=${Number(isPresenting)}`,
    isTalk && `scene=${scene + 1}&talk=${key}`,
    isTalk && resume && `resume=${encodeURIComponent(resume)}`,
    link,
  ];
  return pairs.filter(Boolean).join('&');
}
