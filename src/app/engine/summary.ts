// What the page needs of a report: one cone in full, and no more of the rest than it can show.
import type { ProblemFile } from '../../formats/problem.ts';
import { shortTuple } from '../../game/describe.ts';
import { valueAt } from '../../solve/affine.ts';
import { valueWithoutDust, withoutDust } from '../../solve/dust.ts';
import { entryNames } from '../../solve/entry-names.ts';
import { namedAnswer, type NamedAnswer } from '../../solve/model/answer.ts';
import { addendsOf, type Addend } from '../../solve/model/closing.ts';
import type { Origin } from '../../solve/model/legend.ts';
import { sizeOf } from '../../solve/problem.ts';
import type { ConeSolution, DirectCheck, PowerConeReport, Report, Vectors } from '../../solve/report.ts';
import { largest, range } from '../../solve/vectors.ts';
import { toWire, type WireGame } from './wire.ts';

const MOST_VALUES = 60;
const MOST_LISTED_CONES = 500;
const MOST_ADDENDS = 5;

export interface ListedCone {
  readonly index: number;
  readonly title: string;
  /** Its dual is not 0. Absent without a solution. */
  readonly binds?: boolean;
  /** In a model. */
  readonly origin?: Origin;
}

export interface ShownCone extends Omit<PowerConeReport, 'game' | 'tower'>, ListedCone {
  /** With the names of its entries. */
  readonly game: WireGame;
  /** Of its entries, without dust. */
  readonly values: readonly number[];
}

/** Its vectors are without dust. */
export interface Summary extends Omit<Report, 'cones' | 'direct'> {
  readonly notes: readonly string[];
  readonly variables: number;
  readonly rows: number;
  readonly coneCount: number;
  readonly bindingCount: number;
  /** A model's in the order typed, and a file's with those that bind first. */
  readonly listed: readonly ListedCone[];
  readonly cone?: ShownCone;
  readonly direct?: Pick<DirectCheck, 'verdict' | 'difference' | 'status'> & { readonly cone?: ConeSolution };
  readonly model?: NamedAnswer & {
    readonly variables: readonly string[];
    readonly labels: readonly string[];
    readonly assumed: readonly string[];
    /** Unless they are too many to show. */
    readonly addends?: readonly Addend[];
  };
}

const shortened = ({ x, rowDuals, variableDuals }: Vectors): Vectors => ({
  x: x.slice(0, MOST_VALUES),
  rowDuals: rowDuals.slice(0, MOST_VALUES),
  variableDuals: variableDuals.slice(0, MOST_VALUES),
});

function titleOf({ block, section, start }: PowerConeReport, index: number, origin?: Origin): string {
  if (origin) return `${origin.text.replace(/\s+/g, ' ').slice(0, 60)}, on line ${origin.line}`;
  const place = `${section === 'VAR' ? 'variable' : 'row'} ${start}`;
  return `Cone ${index + 1}: ${block.kind}${shortTuple(block.alpha, 5)} from ${place}`;
}

/** Without the parts of a certificate that add nothing to it. */
function swept(duals: readonly number[]): number[] {
  const least = 1e-9 * largest(duals);
  return duals.map((dual) => (Math.abs(dual) < least ? 0 : dual));
}

function modelOf({ problem, legend }: ProblemFile, report: Report, point: Vectors): Summary['model'] {
  if (!legend) return undefined;
  const duals = report.status === 'infeasible' ? swept(report.certificate?.rowDuals ?? []) : point.rowDuals;
  const isWhole = duals.length > 0 && report.cones.every(({ heldAtZero }) => !heldAtZero);
  const addends = isWhole ? addendsOf(problem, legend, duals) : undefined;
  return {
    ...namedAnswer(problem, legend, { ...report, ...point }),
    variables: legend.variables,
    labels: legend.labelled.map(({ label }) => label),
    assumed: legend.assumed,
    addends: addends && addends.length <= MOST_ADDENDS ? addends : undefined,
  };
}

/** Without a `chosen` cone, or with one that is not there, the first that is listed is shown. */
export function summaryOf(read: ProblemFile, whole: Report, chosen?: number): Summary {
  const { problem, legend, notes } = read;
  const { cones, direct, ...report } = whole;
  const point = withoutDust(problem, report);
  const isSolved = point.x.length > 0;
  const pulls = cones.map(({ section, start, block }) =>
    largest((section === 'VAR' ? point.variableDuals : point.rowDuals).slice(start, start + block.size)),
  );
  const order = legend ? [...cones.keys()] : [...cones.keys()].sort((a, b) => pulls[b] - pulls[a]);
  const listedCone = (index: number): ListedCone => {
    const origin = legend?.origins[index];
    const binds = isSolved ? pulls[index] > 0 : undefined;
    return { index, title: titleOf(cones[index], index, origin), binds, origin };
  };
  const shownCone = (index: number): ShownCone => {
    const { game, tower, ...cone } = cones[index];
    const names = legend?.origins[index].names ?? entryNames(problem, cones[index]);
    const values = range(cone.start, isSolved ? tower.alpha.length + cone.solution!.z.length : 0).map((i) =>
      cone.section === 'VAR' ? point.x[i] : valueWithoutDust(problem.rows[i], point.x),
    );
    return { ...cone, ...listedCone(index), values, game: toWire({ ...game, names }) };
  };
  const index = chosen !== undefined && chosen < cones.length ? chosen : order[0];
  const isZero = isSolved && report.status === 'optimal' && valueAt(problem.objective, point.x) === 0;
  return {
    ...report,
    ...shortened(point),
    objective: isZero ? 0 : report.objective,
    notes,
    variables: sizeOf(problem.variables),
    rows: problem.rows.length,
    certificate: report.certificate && shortened(report.certificate),
    coneCount: cones.length,
    bindingCount: pulls.filter((pull) => pull > 0).length,
    listed: order.slice(0, MOST_LISTED_CONES).map(listedCone),
    cone: cones.length > 0 ? shownCone(index) : undefined,
    direct: direct && {
      verdict: direct.verdict,
      difference: direct.difference,
      status: direct.status,
      cone: direct.cones[index],
    },
    model: modelOf(read, whole, point),
  };
}
