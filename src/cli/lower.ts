import type { Command } from 'commander';
import { writeCbf } from '../formats/cbf/write.ts';
import { loweredProblem } from '../solve/lowering/lowered-problem.ts';
import { problemCommand, readProblem, towerSource, type TowerOptions } from './shared.ts';

export function addLowerCommand(program: Command): void {
  problemCommand(program, 'lower')
    .description('print a conic problem as CBF with second-order cones in place of its power cones')
    .action((file: string, options: TowerOptions) => {
      process.stdout.write(writeCbf(loweredProblem(readProblem(file, options), towerSource(options))));
    });
}
