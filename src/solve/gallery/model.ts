import { withNumbers } from '../../notation/model/lets.ts';
import type { Example, Numbers, Played } from './example.ts';

/** The numbers of a link, under today's names. */
export function renamed({ formerNames = {} }: Example, numbers: Numbers): Numbers {
  const nameOf = (name: string) => (Object.hasOwn(formerNames, name) ? formerNames[name] : name);
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => [nameOf(name), value]));
}

export const modelOf = (example: Example, numbers: Numbers, played: Played): string =>
  withNumbers(example.model(played), renamed(example, numbers));
