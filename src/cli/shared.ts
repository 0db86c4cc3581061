import { closeSync, openSync, readSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { InputError, messageOf } from '../cone/input-error.ts';
import { DEFAULT_TOLERANCE } from '../notation/read-alpha.ts';
import { MAX_BYTES, MAX_MEGABYTES } from '../formats/cbf/limits.ts';
import { DEFAULT_TIME } from '../strategies/best/search.ts';
import { BEST, STRATEGY_CHOICES } from '../strategies/index.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A file's bytes, or those of standard input for "-". Reading stops at the limit, so a pipe is bounded too. */
export function readInput(path: string): Uint8Array {
  const buffer = Buffer.allocUnsafe(MAX_BYTES + 1);
  let length = 0;
  try {
    const file = path === '-' ? 0 : openSync(path, 'r');
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
      read = readSync(file, buffer, length, buffer.length - length, null);
    }
    closeSync(file);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${path}: ${cause}.`);
  }
  if (length === buffer.length) throw new InputError(`${path} is above the limit of ${MAX_MEGABYTES} MB.`);
  return buffer.subarray(0, length);
}

export const notice = (text: string): void => console.error(text);

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 0 or more.');
  return Number(text);
}

function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number, such as 1e-9.');
  return Number(text);
}

export interface TowerOptions {
  readonly strategy: string;
  readonly time: number;
  readonly tolerance: number;
}

export function towerOptions(
  command: Command,
  strategies = STRATEGY_CHOICES.filter(({ goal }) => goal === BEST.goal),
) {
  const names = strategies.map(({ name }) => name);
  return command
    .addOption(new Option('--strategy <name>', 'how to build towers').choices(names).default(BEST.name))
    .option('--time <ms>', 'how long "best" may search', wholeNumber, DEFAULT_TIME)
    .option(
      '--tolerance <error>',
      'how far an approximation may move each αᵢ/S',
      positiveNumber,
      DEFAULT_TOLERANCE,
    );
}

/** A command that takes a problem and builds towers for it. */
export const problemCommand = (program: Command, name: string): Command =>
  towerOptions(
    program
      .command(name)
      .argument('<file>', 'a model or a CBF file, plain or gzipped, or - for standard input'),
  ).addHelpText('after', '\nEach distinct α gets one tower, and --time is for all of them together.');
