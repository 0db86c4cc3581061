import type { Command } from 'commander';
import { loweredCbf } from '../formats/cbf/lower.ts';
import { readMixedProblem } from '../formats/problem.ts';
import { towerSource } from '../library/tower-source.ts';
import { notice, problemCommand, readInput, type TowerOptions } from './shared.ts';

export function addLowerCommand(program: Command): void {
  problemCommand(program, 'lower')
    .description(
      'print a model or a conic problem as CBF with second-order cones in place of its power cones',
    )
    .action((file: string, options: TowerOptions) => {
      const towers = towerSource({ strategy: options.strategy, milliseconds: options.time });
      const read = readMixedProblem(readInput(file), options);
      for (const note of read.notes) notice(note);
      process.stdout.write(loweredCbf(read, towers));
    });
}
