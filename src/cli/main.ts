#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { InputError } from '../cone/input-error.ts';
import { addDecomposeCommand } from './decompose.ts';
import { addLowerCommand } from './lower.ts';
import { serve, type ServeOptions } from './serve.ts';
import { notice, wholeNumber } from './shared.ts';
import { addSolveCommand } from './solve.ts';
import { addVerifyCommand } from './verify.ts';

const BAD_INPUT = 2;

const program = new Command('tower-tycoon')
  .description('Rewrite power cones as towers of second-order cones. With no command, serve the app.')
  .version(version)
  .exitOverride()
  .helpCommand(true)
  .enablePositionalOptions()
  .option('--port <number>', 'where to serve the app; 0 takes any free port', wholeNumber)
  .option('--host [address]', 'serve the network too: on every address of this machine, or on this one')
  .allowExcessArguments();

addDecomposeCommand(program);
addSolveCommand(program);
addLowerCommand(program);
addVerifyCommand(program);
for (const command of program.commands) command.allowExcessArguments(false);

program.action((options: ServeOptions) => {
  if (program.args.length > 0) throw new InputError(`There is no command “${program.args[0]}”. See --help.`);
  return serve(options);
});

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) notice(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
