import { Option, type Command } from 'commander';
import { conesText } from '../formats/decomposition.ts';
import { verify, type TextVerdict } from '../library/verify.ts';
import { decodeText } from '../notation/text.ts';
import { DEFAULT_TIME } from '../strategies/best/search.ts';
import { notice, readInput, wholeNumber } from './shared.ts';

const NOT_VALID = 1;

interface Options {
  readonly alpha?: string;
  readonly time: number;
  readonly format: 'text' | 'json';
}

function verdictText(verdict: TextVerdict): string {
  if (!verdict.valid) return `Not valid. ${verdict.fault}`;
  const { alpha, base, names, count, par, lowerBound } = verdict;
  const kind = verdict.secondOrder ? '' : ', not all of them second-order';
  const least = par === lowerBound ? 'which is proved minimal' : `and no tower has fewer than ${lowerBound}`;
  return [
    `Verified: ${conesText(count)}${kind}, for α = (${alpha.join(', ')}) on a ${base} base.`,
    `The inputs are ${names.x.join(', ')}, and the base is ${names.z}.`,
    verdict.provedMinimal ? 'No tower has fewer cones.' : `Par is ${par}, ${least}.`,
  ].join('\n');
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check a tower from a paper, work out its α, and score it against par')
    .argument('<file>', 'lines such as u1*u2 >= z^2, or our text, LaTeX or JSON; - for standard input')
    .option('--alpha <alpha>', 'the α that the tower must give')
    .option('--time <ms>', 'how long to search for a smaller tower', wholeNumber, DEFAULT_TIME)
    .addOption(new Option('--format <name>', 'what to print').choices(['text', 'json']).default('text'))
    .addHelpText(
      'after',
      '\nThe exit status is 0 for a valid tower, 1 for a fault, and 2 for text that cannot be read.',
    )
    .action((file: string, { alpha, time, format }: Options) => {
      const verdict = verify(decodeText(readInput(file)), { alpha, milliseconds: time });
      for (const note of verdict.notes) notice(note);
      console.log(format === 'json' ? JSON.stringify(verdict) : verdictText(verdict));
      if (!verdict.valid) process.exitCode = NOT_VALID;
    });
}
