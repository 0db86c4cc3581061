import type { Command } from 'commander';
import { writeCbf } from '../formats/cbf/write.ts';
import { towerSource } from '../library/tower-source.ts';
import { loweredProblem } from '../solve/lowering/lowered-problem.ts';
import { problemCommand, readProblem, type TowerOptions } from './shared.ts';

export function addLowerCommand(program: Command): void {
  problemCommand(program, 'lower')
    .description('print a conic problem as CBF with second-order cones in place of its power cones')
    .action((file: string, options: TowerOptions) => {
      const towers = towerSource({ strategy: options.strategy, milliseconds: options.time });
      process.stdout.write(writeCbf(loweredProblem(readProblem(file, options), towers)));
    });
}
