import './par-panel.css';
import { counted, grouped } from '../../cone/counted.ts';
import { chainOf, isSearchable, MAX_SEARCHED } from '../../minimality/lower-bound.ts';
import { Glossed } from '../shared/Glossed.tsx';
import { allowsStrategies, usePosition } from '../state/game.ts';
import { isProved, type Par } from '../state/par.ts';
import { canList, useProof } from '../state/proof.ts';
import { MinimalTowers } from './MinimalTowers.tsx';

/** "9", "9 or 10", "9 to 12". */
function sizes(from: number, to: number): string {
  if (from === to) return grouped(from);
  return `${grouped(from)} ${to === from + 1 ? 'or' : 'to'} ${grouped(to)}`;
}

function Progress() {
  const { work, progress } = useProof();
  if (!progress) return null;
  const { cones, graphs, fraction, timeLeft, cores } = progress;
  return (
    <div className="proof-progress">
      <progress aria-label={`The search of towers of ${cones} cones`} value={fraction} />
      <small className="figures">
        {work
          ? `Trying ${cones} cones on ${counted(cores, 'core')}: ${timeLeft}.`
          : `Stopped while trying ${cones} cones.`}
        <br />
        {counted(graphs, 'partial graph')} so far.
      </small>
    </div>
  );
}

/** Each size up to par, and what is known of it. */
function Sizes({ par }: { par: Par }) {
  const { count, bound } = par;
  const chain = chainOf(bound);
  return (
    <dl className="sizes">
      {chain.map(({ cones, reason, search }) => (
        <div key={cones}>
          <dt>{search ? search.before.cones : `under ${grouped(cones)}`}</dt>
          <dd>
            <strong>Impossible.</strong> <Glossed>{reason}</Glossed>
          </dd>
        </div>
      ))}
      {count > bound.cones && (
        <div>
          <dt>{sizes(bound.cones, count - 1)}</dt>
          <dd>
            <strong>Not known.</strong>{' '}
            {isSearchable(bound.cones)
              ? 'A proof tries every graph of each size, and each cone more takes about 25 times as long.'
              : `No tower has been found, and the exhaustive search stops at ${MAX_SEARCHED} cones.`}
          </dd>
        </div>
      )}
      <div>
        <dt>{grouped(count)}</dt>
        <dd>
          <strong className="good">Possible.</strong> A tower of this size has been found.
        </dd>
      </div>
    </dl>
  );
}

export default function ParPanel({ par }: { par: Par }) {
  const position = usePosition();
  const hasTowers = useProof(({ listing }) => listing !== undefined);
  return (
    <section className="panel opens-down par-panel stack" aria-label="About par" tabIndex={0}>
      {/* The list takes the place of the reasons, to leave the towers in view. */}
      <details open={!hasTowers}>
        <summary>
          {isProved(par)
            ? `Why no tower has fewer than ${counted(par.count, 'cone')}`
            : 'How few cones can do?'}
        </summary>
        <small>
          <Glossed>Par is the fewest cones that any known tower has.</Glossed>
        </small>
        <Sizes par={par} />
        {par.bound.search && (
          <small>
            A partial graph is a tower in the making. The search builds every one that could still have these
            weights.
          </small>
        )}
      </details>
      {canList(position, par) && allowsStrategies(position) && <MinimalTowers />}
      <Progress />
    </section>
  );
}
