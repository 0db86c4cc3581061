import { Option, type Command } from 'commander';
import { InputError } from '../cone/input-error.ts';
import { baseFor, baseWarning, readAlpha, type Reading } from '../notation/read-alpha.ts';
import { stepText } from '../notation/written/explanation.ts';
import { BASES, type Base } from '../cone/weights.ts';
import { readAlphaList } from '../notation/alpha-list.ts';
import { conesText, decompositionJson, decompositionText, tuple } from '../formats/decomposition.ts';
import { EXPORTERS } from '../formats/exports/index.ts';
import { PICTURES, type Picture } from '../game/link.ts';
import { decodeText } from '../notation/text.ts';
import { atlas } from '../library/assets.ts';
import { decompose, decomposeOrCount } from '../strategies/decompose.ts';
import { STRATEGY_CHOICES } from '../strategies/index.ts';
import { checkProofOptions, proofOptions, proofOutput, type ProofOptions } from './prove.ts';
import { notice, readInput, towerOptions, wholeNumber, type TowerOptions } from './shared.ts';

interface Options extends TowerOptions, ProofOptions {
  readonly base?: Base;
  readonly format: string;
  readonly picture: Picture;
  readonly file?: string;
  readonly steps?: number;
}

function readingsOf(
  words: readonly string[],
  { file, tolerance }: Options,
): { reading: Reading; where: string }[] {
  if ((file === undefined) === (words.length === 0)) {
    throw new InputError('Give either one α, as in: decompose 1,2,3, or a list of them with --file.');
  }
  if (file === undefined) return [{ reading: readAlpha(words.join(' '), { tolerance }), where: '' }];
  const onSkip = (line: number) => notice(`Line ${line} was taken for a heading, and skipped.`);
  const list = readAlphaList(decodeText(readInput(file)), { tolerance, onSkip });
  return list.map(({ reading, line }) => ({ reading, where: `Line ${line}: ` }));
}

/** How the text was read, for standard error. */
function noticesOn(reading: Reading, asked?: Base): string[] {
  const { explanation, notes, suggestion, complement } = reading;
  const base = baseFor(reading, asked);
  const warning = baseWarning(reading, base);
  const steps = explanation?.steps.map(stepText).join(', which is ');
  return [
    ...(explanation ? [[`Read as ${steps}.`, ...explanation.assumptions].join(' ')] : []),
    ...notes,
    ...(suggestion ? [`Read exactly. ${tuple(suggestion.alpha)} is close, and cheaper.`] : []),
    ...(complement ? [`For the cone with this exponent, give ${complement}.`] : []),
    ...(warning ? [`Warning: ${warning}`] : []),
  ];
}

function output(reading: Reading, options: Options, milliseconds: number | undefined): string {
  const { alpha, names, inequality } = reading;
  const { strategy, format, steps } = options;
  const base = baseFor(reading, options.base);
  const settings = { base, strategy, steps, milliseconds, proves: true };
  const exporter = EXPORTERS.find(({ name }) => name === format);
  if (exporter) {
    const { tower, goal } = decompose(alpha, settings, atlas);
    return exporter.write({ ...tower, names }, goal, { picture: options.picture, inequality }).trimEnd();
  }

  const result = decomposeOrCount(alpha, settings, atlas);
  if (!('tower' in result))
    notice(`This tower has ${conesText(result.count)}, which is too many to build. It is only counted.`);
  if (format === 'json') return JSON.stringify(decompositionJson(reading, base, strategy, result));
  const named = 'tower' in result ? { ...result, tower: { ...result.tower, names } } : result;
  return decompositionText(alpha, base, strategy, named, { inequality });
}

export function addDecomposeCommand(program: Command): void {
  const formats = ['text', 'json', ...EXPORTERS.map(({ name }) => name)];
  const command = program
    .command('decompose')
    .description('rewrite a power cone as a tower of second-order cones')
    .argument('[alpha...]', 'an inequality such as "t >= x^3/y^2", or weights such as 1,2,3 or "1, pi"')
    .option('--file <list>', 'read one α a line from a file, or from standard input with -')
    .addOption(
      new Option(
        '--base <kind>',
        'simple: z is one scalar, known to be ≥ 0 (default: what an inequality needs, or else norm)',
      ).choices(BASES),
    );
  proofOptions(towerOptions(command, STRATEGY_CHOICES))
    .option(
      '--steps <count>',
      'search for this many steps instead: the same steps give the same tower',
      wholeNumber,
    )
    .addOption(new Option('--format <name>', 'what to print').choices(formats).default('text'))
    .addOption(new Option('--picture <name>', 'what svg and tikz draw').choices(PICTURES).default('steps'))
    .action((words: string[], options: Options) => {
      checkProofOptions(options);
      const proves = options.prove || options.all;
      const isTimed =
        command.getOptionValueSource('time') === 'cli' || (options.steps === undefined && !proves);
      for (const { reading, where } of readingsOf(words, options)) {
        for (const note of noticesOn(reading, options.base)) notice(where + note);
        console.log((proves ? proofOutput : output)(reading, options, isTimed ? options.time : undefined));
      }
    });
}
