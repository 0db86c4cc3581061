import { quoted } from '../cone/quoted.ts';
import { namedAnswer } from '../solve/model/answer.ts';
import type { Origin } from '../solve/model/legend.ts';
import type { DirectCheck, PowerConeReport, Report, SolveStatus, Vectors } from '../solve/report.ts';
import type { LogLine } from '../solve/solvers/solver.ts';
import { score } from '../tower/leaves.ts';
import { conesText, tuple } from './decomposition.ts';
import { modelLines } from './model-answer.ts';
import type { ProblemFile } from './problem.ts';

/** What was solved. With a legend, the solution is given in the model's words too. */
type Solved = Pick<ProblemFile, 'problem' | 'legend'>;

/** The text shows this many numbers of a vector, and this many power cones. */
const MAX_SHOWN = 12;

const MEANINGS: Record<SolveStatus, string> = {
  optimal: 'the optimality conditions hold on the original problem',
  infeasible: 'the duals below add the constraints up to −1 ≥ 0',
  unbounded: 'the objective improves without end',
  inaccurate: 'the answer failed our check on the original problem, so do not rely on it',
  stopped: 'the solver gave up, or ran out of memory, without an answer',
};

const VERDICTS: Record<DirectCheck['verdict'], string> = {
  agree: 'it agrees',
  'not-unique': 'it has the same optimum and other duals, so the dual is not unique',
  disagree: 'it disagrees',
  undecided: 'one of the two solves fell short, so there is nothing to compare',
};

const LOG_COLUMNS = ['ite', 'pfeas', 'dfeas', 'gfeas', 'prstatus', 'pobj', 'dobj', 'mu', 'time'] as const;

const coneRecord = ({ section, start, block, tower, solution, heldAtZero, dualExists }: PowerConeReport) => ({
  section,
  start,
  kind: block.kind,
  alpha: block.alpha.map(String),
  approximation: block.approximation,
  secondOrderCones: score(tower),
  ...solution,
  heldAtZero,
  dualExists,
});

/** The solution with its duals, as plain data. */
export function solutionRecord(report: Report, solved?: Solved) {
  const { status, objective, x, rowDuals, variableDuals, cones, direct, ...details } = report;
  const legend = solved?.legend;
  const named = legend && { ...namedAnswer(solved.problem, legend, report), assumed: legend.assumed };
  const powerCones = cones.map((cone, i) => ({
    ...coneRecord(cone),
    ...(legend && { origin: legend.origins[i] }),
  }));
  return { status, objective, ...named, x, rowDuals, variableDuals, ...details, powerCones, direct };
}

export const solutionJson = (report: Report, solved?: Solved): string =>
  `${JSON.stringify(solutionRecord(report, solved))}\n`;

const rounded = (value: number): string => String(Number(value.toPrecision(9)));

const small = (value: number): string => value.toExponential(1);

function vectorText(values: readonly number[]): string {
  const rest = values.length > MAX_SHOWN ? [`… ${values.length - MAX_SHOWN} more`] : [];
  return `(${[...values.slice(0, MAX_SHOWN).map(rounded), ...rest].join(', ')})`;
}

/** Leaves out the vectors that are empty. */
const vectorLines = (vectors: Record<string, readonly number[]>): string[] =>
  Object.entries(vectors).flatMap(([name, values]) =>
    values.length > 0 ? `${name} = ${vectorText(values)}` : [],
  );

const dualsOf = ({ rowDuals, variableDuals }: Vectors) => ({
  'row duals': rowDuals,
  'variable duals': variableDuals,
});

function summaryLines(report: Report): string[] {
  const { status, objective, residuals, solver, iterations, secondOrderCones, direct, certificateError } =
    report;
  const measures = Object.entries(residuals ?? {}).map(([name, value]) => `${name} ${small(value)}`);
  return [
    `Status: ${status} (${MEANINGS[status]})`,
    ...(objective === null ? [] : [`Objective: ${Number(objective.toPrecision(10))}`]),
    ...(residuals ? [`Residuals: ${measures.join(', ')}`] : []),
    ...(certificateError
      ? [`The ray holds to within ${small(certificateError)} of each number in the problem.`]
      : []),
    `Solver: ${solver}, iterations ${iterations}, second-order cones ${secondOrderCones}`,
    ...(direct ? [`Direct solve without towers: ${VERDICTS[direct.verdict]}`] : []),
  ];
}

function answerLines(report: Report): string[] {
  const { status, certificate, x } = report;
  if (!certificate) return vectorLines({ x, ...dualsOf(report) });
  return vectorLines(status === 'infeasible' ? dualsOf(certificate) : { direction: certificate.x });
}

function closedLines({ heldAtZero, dualExists }: PowerConeReport, origin?: Origin): string[] {
  if (!heldAtZero) return [];
  const held = heldAtZero.slice(0, MAX_SHOWN).map((i) => origin?.names.x[i] ?? `x${i + 1}`);
  const closed = `The constraints hold ${held.join(', ')} at zero, so the base is zero too.`;
  if (dualExists === true || dualExists === undefined) return [closed];
  const verdict = dualExists === false ? 'No dual exists' : 'No dual was found';
  return [closed, `${verdict} for this cone: s and t are those of x ≥ 0 and z = 0.`];
}

function coneLines(report: PowerConeReport, origin?: Origin): string[] {
  const { section, start, block, tower, solution } = report;
  const cone = `P${tuple(block.alpha)}${block.kind === 'POW*' ? '*' : ''}`;
  const { approximation } = block;
  const details = [
    ...(approximation
      ? [`α is an approximation: each αᵢ/S is off by at most ${small(approximation.error)}`]
      : []),
    ...(origin ? [`x is (${origin.names.x.join(', ')}), and z is ${origin.names.z}`, ...origin.remarks] : []),
    ...closedLines(report, origin),
    ...vectorLines({ ...solution }),
  ];
  return [
    `${cone} ${origin ? `for ${quoted(origin.text)} on line ${origin.line}` : `at ${section} ${start}`}, as ${conesText(score(tower))}`,
    ...details.map((line) => `  ${line}`),
  ];
}

function logCell(line: LogLine, column: keyof LogLine): string {
  if (column === 'ite') return String(line.ite);
  if (column === 'prstatus' || column === 'time') return line[column].toFixed(2);
  return line[column].toExponential(column === 'pobj' || column === 'dobj' ? 9 : 1);
}

function logLines(log: readonly LogLine[]): string[] {
  if (log.length === 0) return [];
  const columns = LOG_COLUMNS.map((name) => {
    const cells = [name.toUpperCase(), ...log.map((line) => logCell(line, name))];
    const width = Math.max(...cells.map((cell) => cell.length));
    return cells.map((cell) => cell.padStart(width));
  });
  return columns[0].map((_, row) => columns.map((cells) => cells[row]).join('  '));
}

/** The solution for people to read, with long lists cut short. */
export function solutionText(report: Report, solved?: Solved): string {
  const legend = solved?.legend;
  const { cones, x, rowDuals, certificate, log } = report;
  const lists =
    legend && !certificate
      ? [cones]
      : [cones, x, rowDuals, certificate?.x ?? [], certificate?.rowDuals ?? []];
  const paragraphs = [
    logLines(log),
    summaryLines(report),
    legend ? modelLines(solved.problem, legend, report) : [],
    legend && report.status !== 'infeasible' ? [] : answerLines(report),
    cones.slice(0, MAX_SHOWN).flatMap((cone, i) => coneLines(cone, legend?.origins[i])),
    lists.some((list) => list.length > MAX_SHOWN)
      ? [`Lists stop after ${MAX_SHOWN} items here. --format json has them whole.`]
      : [],
  ];
  return `${paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}
