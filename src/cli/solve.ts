import { Option, type Command } from 'commander';
import { readProblem } from '../formats/problem.ts';
import { solutionJson, solutionText } from '../formats/solution.ts';
import { clarabelBytes } from '../library/assets.ts';
import { towerSource } from '../library/tower-source.ts';
import { solveProblem } from '../solve/solve.ts';
import { loadClarabel } from '../solve/solvers/clarabel.ts';
import { SOLVER_NAMES, type SolverName } from '../solve/solvers/solver.ts';
import { notice, problemCommand, readInput, type TowerOptions } from './shared.ts';

const WRITERS = { text: solutionText, json: solutionJson };

interface Options extends TowerOptions {
  readonly format: keyof typeof WRITERS;
  readonly solver?: SolverName;
  readonly direct?: boolean;
}

export function addSolveCommand(program: Command): void {
  problemCommand(program, 'solve')
    .description('solve a model or a conic problem through towers, and recover its duals')
    .addOption(
      new Option(
        '--solver <name>',
        'use only this one; otherwise Clarabel, and traced if that fails',
      ).choices(SOLVER_NAMES),
    )
    .option('--direct', 'also solve without towers, and compare the duals')
    .addOption(new Option('--format <name>', 'what to print').choices(Object.keys(WRITERS)).default('text'))
    .action((file: string, options: Options) => {
      const { format, solver, direct } = options;
      const read = readProblem(readInput(file), options);
      for (const note of read.notes) notice(note);
      loadClarabel(clarabelBytes());
      const report = solveProblem(read.problem, {
        ...towerSource({ strategy: options.strategy, milliseconds: options.time }),
        solvers: solver && [solver],
        direct,
      });
      process.stdout.write(WRITERS[format](report, read));
    });
}
