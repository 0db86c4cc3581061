// A model's answer in sentences, for the page and the command line.
import { withoutDust } from '../solve/dust.ts';
import { namedAnswer } from '../solve/model/answer.ts';
import type { Legend } from '../solve/model/legend.ts';
import type { Problem } from '../solve/problem.ts';
import type { Report } from '../solve/report.ts';
import { figure } from './figures.ts';

/** Near an optimum the objective is flat, so values and prices have about half of its digits right. */
export const NAMED_DIGITS = 5;

/** What a price says, as a sentence without its capital and full stop. */
export function priceText(label: string, price: number | null): string {
  if (price === null) return `no finite rate says what a little more ${label} is worth`;
  if (price === 0) return `a little more ${label} changes nothing`;
  const size = figure(Math.abs(price), 3);
  return `one more unit of ${label} ${price > 0 ? `adds about ${size} to` : `takes about ${size} off`} the optimum`;
}

export function modelLines(problem: Problem, legend: Legend, report: Report): string[] {
  const { values, prices } = namedAnswer(problem, legend, { ...report, ...withoutDust(problem, report) });
  const direction = report.status === 'unbounded' ? (report.certificate?.x ?? []) : [];
  const moving = legend.variables.flatMap((name, i) =>
    direction[i] ? `${name} by ${figure(direction[i], NAMED_DIGITS)}` : [],
  );
  return [
    ...Object.entries(values).map(([name, value]) => `${name} = ${figure(value, NAMED_DIGITS)}`),
    ...Object.entries(prices).map(
      ([label, price]) =>
        `Price of ${label}: ${price === null ? 'none' : figure(price, NAMED_DIGITS)} (${priceText(label, price)})`,
    ),
    ...(moving.length > 0 ? [`Direction: ${moving.join(', ')}`] : []),
    ...(legend.assumed.length > 0 ? [`Taken to be ≥ 0: ${legend.assumed.join(', ')}`] : []),
  ];
}
