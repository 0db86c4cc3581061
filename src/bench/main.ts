import { cpus } from 'node:os';
import type { Figure } from './figure.ts';
import { benchPage } from './page.ts';
import { benchSolving } from './solve.ts';
import { benchStrategies } from './strategies.ts';

const GROUPS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  strategies: benchStrategies,
  solving: benchSolving,
  page: benchPage,
};

const isMissed = ({ value, limit = Infinity }: Figure): boolean => !(value <= limit);

function line(figure: Figure): string {
  const { name, value, unit, limit } = figure;
  const target = limit === undefined ? '' : `at most ${limit}${isMissed(figure) ? ': MISSED' : ''}`;
  return `${String(Number(value.toPrecision(4))).padStart(9)} ${unit.padEnd(6)} ${target.padEnd(21)} ${name}`;
}

const chosen = process.argv.slice(2);
if (chosen.some((name) => !(name in GROUPS)))
  throw new Error(`The groups are ${Object.keys(GROUPS).join(', ')}.`);
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : Object.keys(GROUPS)) {
  const figures = await GROUPS[name]();
  console.log(`\n${name}\n${figures.map(line).join('\n')}`);
  if (figures.some(isMissed)) process.exitCode = 1;
}
