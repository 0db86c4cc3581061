// What the page needs of a report: one cone in full, and no more of the rest than it can show.
import { shortTuple } from '../../game/describe.ts';
import type { ConeSolution, DirectCheck, PowerConeReport, Report, Vectors } from '../../solve/report.ts';
import { toWire, type WireGame } from './wire.ts';

const MOST_VALUES = 60;
const MOST_NAMED_CONES = 500;

interface About {
  readonly notes: readonly string[];
  readonly variables: number;
  readonly rows: number;
}

export interface Summary extends Omit<Report, 'cones' | 'direct'>, About {
  readonly coneCount: number;
  readonly coneNames: readonly string[];
  readonly cone?: Omit<PowerConeReport, 'game' | 'tower'> & { readonly game: WireGame };
  readonly direct?: Pick<DirectCheck, 'verdict' | 'difference' | 'status'> & { readonly cone?: ConeSolution };
}

const shortened = ({ x, rowDuals, variableDuals }: Vectors): Vectors => ({
  x: x.slice(0, MOST_VALUES),
  rowDuals: rowDuals.slice(0, MOST_VALUES),
  variableDuals: variableDuals.slice(0, MOST_VALUES),
});

const nameOf = ({ block, section, start }: PowerConeReport): string =>
  `${block.kind}${shortTuple(block.alpha, 5)} from ${section === 'VAR' ? 'variable' : 'row'} ${start}`;

function portable({
  section,
  start,
  block,
  game,
  solution,
  point,
  iterates,
}: PowerConeReport): Summary['cone'] {
  return { section, start, block, game: toWire(game), solution, point, iterates };
}

export function summaryOf({ cones, direct, ...report }: Report, index: number, about: About): Summary {
  return {
    ...report,
    ...shortened(report),
    ...about,
    certificate: report.certificate && shortened(report.certificate),
    coneCount: cones.length,
    coneNames: cones.slice(0, MOST_NAMED_CONES).map(nameOf),
    cone: cones[index] && portable(cones[index]),
    direct: direct && {
      verdict: direct.verdict,
      difference: direct.difference,
      status: direct.status,
      cone: direct.cones[index],
    },
  };
}
