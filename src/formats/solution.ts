import type { PowerConeReport, Report } from '../solve/report.ts';
import { score } from '../tower/leaves.ts';

const coneRecord = ({ section, start, block, tower, solution }: PowerConeReport) => ({
  section,
  start,
  kind: block.kind,
  alpha: block.alpha.map(String),
  approximation: block.approximation,
  secondOrderCones: score(tower),
  ...solution,
});

/** The solution with its duals, as one line of JSON. */
export function solutionJson(report: Report): string {
  const { status, objective, x, rowDuals, variableDuals, cones, direct, ...details } = report;
  const powerCones = cones.map(coneRecord);
  return `${JSON.stringify({ status, objective, x, rowDuals, variableDuals, ...details, powerCones, direct })}\n`;
}
