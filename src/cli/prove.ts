// `decompose --prove` and `decompose --all`.
import type { Command } from 'commander';
import { counted } from '../cone/counted.ts';
import { InputError } from '../cone/input-error.ts';
import type { Base } from '../cone/weights.ts';
import { EXPORTERS } from '../formats/exports/index.ts';
import { provedJson, provedText } from '../formats/proof.ts';
import { atlas } from '../library/assets.ts';
import { isSearchable, MAX_SEARCHED } from '../minimality/lower-bound.ts';
import { MOST_TOWERS } from '../minimality/proof/census.ts';
import { timeLeft } from '../minimality/proof/time-left.ts';
import { baseFor, type Reading } from '../notation/read-alpha.ts';
import { BEST } from '../strategies/index.ts';
import { prove, type ProofProgress, type Proved } from '../strategies/prove.ts';
import { notice, wholeNumber } from './shared.ts';

export interface ProofOptions {
  readonly prove?: boolean;
  readonly all?: boolean;
  readonly most?: number;
}

interface Options extends ProofOptions {
  readonly base?: Base;
  readonly strategy: string;
  readonly format: string;
  readonly steps?: number;
}

export const proofOptions = (command: Command): Command =>
  command
    .option('--prove', 'go on until the minimum is proved, or a --time that is given is up')
    .option('--all', 'prove the minimum, and print every minimal tower up to renaming')
    .option(
      '--most <count>',
      `cut that list short after this many towers (default: ${MOST_TOWERS})`,
      wholeNumber,
    );

export function checkProofOptions({ prove, all, most, strategy, format }: Options): void {
  if ((prove || all) && strategy !== BEST.name)
    throw new InputError(`${all ? '--all' : '--prove'} works with the strategy ${BEST.name} only.`);
  if (all && format !== 'text' && format !== 'json')
    throw new InputError(`--all prints text or json, since ${format} holds one tower.`);
  if (most !== undefined && (!all || most === 0))
    throw new InputError('--most goes with --all, and must be 1 or more.');
}

/** Rewrites the terminal's last line, cut to its width so that it cannot wrap. */
function showLine(text: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.write(text.slice(0, (stderr.columns || Infinity) - 1));
  stderr.clearLine(1);
}

function progressLine(): (progress: ProofProgress) => void {
  let current = { doing: '', since: 0 };
  return ({ cones, graphs, fraction, isListing }) => {
    const doing = `${isListing ? 'Listing' : 'Trying'} ${cones} cones`;
    if (doing !== current.doing) current = { doing, since: performance.now() };
    const left = timeLeft(performance.now() - current.since, fraction);
    showLine(`${doing}: ${(100 * fraction).toFixed(1)}%, ${counted(graphs, 'partial graph')}, ${left}`);
  };
}

function tellIfShort({ count, bound, listing }: Proved): void {
  const limit = `The exhaustive search stops at ${MAX_SEARCHED} cones`;
  if (count > bound.cones) {
    const cause = isSearchable(bound.cones) ? 'The budget ran out' : limit;
    notice(`${cause}, so the minimum is not settled: it is from ${bound.cones} to ${count}.`);
  } else if (listing && !isSearchable(count)) notice(`${limit}, so only one tower is listed.`);
}

export function proofOutput(reading: Reading, options: Options, milliseconds: number | undefined): string {
  const { alpha, names, inequality, approximate } = reading;
  const { steps, all, most, format } = options;
  const base = baseFor(reading, options.base);
  const proved = prove(alpha, { base, steps, milliseconds, all, most, onProgress: progressLine() }, atlas());
  showLine('');
  tellIfShort(proved);
  const exporter = EXPORTERS.find(({ name }) => name === format);
  if (exporter)
    return exporter.write({ ...proved.tower, names }, proved.goal, { inequality, approximate }).trimEnd();
  return format === 'json' ? JSON.stringify(provedJson(reading, proved)) : provedText(reading, proved);
}
