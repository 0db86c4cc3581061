import { Ellipsis } from 'lucide-react';
import { ascending, sum, whole } from '../../cone/weights.ts';
import { STRATEGY_CHOICES } from '../../strategies/index.ts';
import { evenly } from '../../strategies/strategy.ts';
import { isFinished } from '../../tower/leaves.ts';
import { weightsOf, type Cone, type Portion } from '../../tower/tower.ts';
import { Menu, type MenuItem } from '../shared/Menu.tsx';
import { allowsStrategies, play, usePosition } from '../state/game.ts';
import { useOffers } from '../state/offers.ts';
import { letPlay } from '../state/strategist.ts';

const MOST_WRITTEN_OUT = 64n;

function tidies(cone: Cone): MenuItem[] {
  const weights = weightsOf(cone);
  const tidyInto = (entries: readonly Portion[]) => play({ rule: 'tidy', cone: cone.id, entries });
  const sorted = weights
    .map((weight, entry) => ({ entry, weight: whole(weight) }))
    .sort((a, b) => ascending(a.weight.n, b.weight.n));
  const units = () => weights.flatMap((weight, entry) => new Array<number>(Number(weight)).fill(entry));
  const sort = { title: 'Sort the weights', run: () => tidyInto(sorted) };
  const writeOut = {
    title: 'Write it out',
    detail: 'Each variable once for every unit of its weight',
    run: () => tidyInto(evenly(units(), 1n)),
  };
  return [
    ...(sorted.some(({ entry }, i) => entry !== i) ? [sort] : []),
    ...(sum(weights) <= MOST_WRITTEN_OUT && weights.some((weight) => weight > 1n) ? [writeOut] : []),
  ];
}

const finishes = (cone: Cone): MenuItem[] =>
  STRATEGY_CHOICES.filter(({ goal }) => !isFinished(cone, goal)).map(({ name, title }) => ({
    title: `Finish it: ${title}`,
    run: () => letPlay(name, { below: cone.id }),
  }));

/** What is seldom done to an open cone. */
export function ConeMenu({ cone }: { cone: Cone }) {
  const position = usePosition();
  const offers = useOffers();
  const items = [
    ...(allowsStrategies(position) ? finishes(cone) : []),
    ...(offers('tidy') ? tidies(cone) : []),
  ];
  if (items.length === 0) return null;
  return (
    <Menu items={items} label="More for this cone" className="icon">
      <Ellipsis aria-hidden />
    </Menu>
  );
}
