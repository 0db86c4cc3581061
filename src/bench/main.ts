import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { COUNT_PARTS } from './counts.ts';
import type { Figure, Parts } from './figure.ts';
import { PAGE_PARTS } from './page.ts';
import { PROOF_PARTS } from './proof.ts';
import { benchFile, SOLVING_PARTS } from './solve.ts';
import { STRATEGY_PARTS } from './strategies.ts';

const GROUPS: Record<string, Parts> = {
  strategies: STRATEGY_PARTS,
  counts: COUNT_PARTS,
  proof: PROOF_PARTS,
  solving: SOLVING_PARTS,
  page: PAGE_PARTS,
};

const PARTS = Object.entries(GROUPS).flatMap(([group, parts]) =>
  Object.entries(parts).map(([part, measure]) => ({ group, name: `${group}/${part}`, measure })),
);

const isMissed = ({ value, limit = Infinity }: Figure): boolean => !(value <= limit);

function line(figure: Figure): string {
  const { name, value, unit, limit } = figure;
  const target = limit === undefined ? '' : `at most ${limit}${isMissed(figure) ? ': MISSED' : ''}`;
  return `${String(Number(value.toPrecision(4))).padStart(9)} ${unit.padEnd(6)} ${target.padEnd(21)} ${name}`;
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

/** A whole group, such as "page", or one part, such as "page/opening". */
function partsCalled(word: string) {
  const parts = PARTS.filter(({ group, name }) => word === group || word === name);
  if (parts.length > 0) return parts;
  return refuse(
    `There is no “${word}”. Name a group, or any of:\n${PARTS.map(({ name }) => name).join('\n')}`,
  );
}

function partFor(path: string) {
  if (!existsSync(path)) refuse(`There is no file ${path}.`);
  return { name: path, measure: () => benchFile(path) };
}

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { file: { type: 'string', multiple: true, default: [] } },
});
const chosen = [...positionals.flatMap(partsCalled), ...values.file.map(partFor)];

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
for (const { name, measure } of chosen.length > 0 ? chosen : PARTS) {
  const figures = await measure();
  console.log(`\n${name}\n${figures.map(line).join('\n')}`);
  if (figures.some(isMissed)) process.exitCode = 1;
}
