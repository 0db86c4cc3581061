// The Conic Benchmark Format, as far as linear, second-order and power cones go. Integers and exponential cones are
// read only to be written again.
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';
import type { Affine } from '../../solve/affine.ts';
import { isPower, sizeOf, type Block, type Problem } from '../../solve/problem.ts';
import { decodeText } from '../../notation/text.ts';
import { noCoordinates, readBlocks, type Blocks, type NamedCone } from './blocks.ts';
import { checkBytes } from './limits.ts';
import { faultAt } from './lines.ts';
import { unzipped } from './unzip.ts';
import { WeightReader } from './weights.ts';

export interface CbfFile {
  readonly problem: Problem;
  /** How weights were read, where that is not plain. */
  readonly notes: readonly string[];
}

/** What `lower` hands on as it came. In the problem itself, an exponential cone is a free block. */
export interface Extras {
  readonly integers: readonly number[];
  /** The name of each exponential cone, by its place among the blocks. */
  readonly variables: ReadonlyMap<number, string>;
  readonly constraints: ReadonlyMap<number, string>;
}

export interface MixedFile extends CbfFile {
  readonly extras: Extras;
}

const EXPONENTIAL_SIZE = 3;

const isExponential = ({ name }: NamedCone): boolean => ['EXP', 'EXP*'].includes(name.toUpperCase());

const PLAIN_KINDS = ['F', 'L+', 'L-', 'L=', 'Q', 'QR'] as const;

function coneOf(named: NamedCone, blocks: Blocks, weights: WeightReader): Block {
  const { line, name, size } = named;
  const upper = name.toUpperCase();
  const plain = PLAIN_KINDS.find((kind) => kind === upper);
  if (plain) return { kind: plain, size };
  if (isExponential(named)) {
    if (size === EXPONENTIAL_SIZE) return { kind: 'F', size };
    throw faultAt(line, `${upper} needs a size of ${EXPONENTIAL_SIZE}, but has ${size}.`);
  }
  // @0:POW or @12:POW*
  const match = /^@(\d+):POW(\*?)$/.exec(upper);
  if (!match) {
    throw faultAt(
      line,
      `The cone ${quoted(name)} is not supported: only ${PLAIN_KINDS.join(', ')}, EXP, EXP*, @i:POW and @i:POW* are.`,
    );
  }
  const kind = match[2] ? 'POW*' : 'POW';
  const list = blocks[`${kind}CONES`]?.[Number(match[1])];
  if (!list)
    throw faultAt(line, `${quoted(name)} names a vector that ${kind}CONES does not have. They count from 0.`);
  return { kind, size, ...weights.read(list) };
}

function blockOf(named: NamedCone, blocks: Blocks, weights: WeightReader): Block {
  const block = coneOf(named, blocks, weights);
  const least = isPower(block) ? block.alpha.length : block.kind === 'QR' ? 2 : Number(block.kind === 'Q');
  if (block.size < least)
    throw faultAt(named.line, `${named.name} needs a size of at least ${least}, but has ${block.size}.`);
  return block;
}

/** The terms of each of m rows in n variables, once they are known to be in range and all different. */
function termsByRow(
  m: number,
  n: number,
  { lines, rows, columns, values } = noCoordinates(),
): Omit<Affine, 'constant'>[] {
  const positions = Array.from({ length: m }, (): number[] => []);
  lines.forEach((line, at) => {
    if (rows[at] >= m) throw faultAt(line, `There is no row ${rows[at]}: CON declares ${m}, counted from 0.`);
    if (columns[at] >= n)
      throw faultAt(line, `There is no variable ${columns[at]}: VAR declares ${n}, counted from 0.`);
    positions[rows[at]].push(at);
  });
  const latest = new Int32Array(n).fill(-1);
  return positions.map((row) => {
    for (const at of row) {
      const earlier = latest[columns[at]];
      if (earlier >= 0 && rows[earlier] === rows[at])
        throw faultAt(lines[at], `This coordinate was given on line ${lines[earlier]} already.`);
      latest[columns[at]] = at;
    }
    return { variables: row.map((at) => columns[at]), coefficients: row.map((at) => values[at]) };
  });
}

function extrasOf({ INT, VAR = [], CON = [] }: Blocks, n: number): Extras {
  const entries = INT?.entries ?? [];
  const stray = entries.find(({ index }) => index >= n);
  if (stray)
    throw faultAt(stray.line, `There is no variable ${stray.index}: VAR declares ${n}, counted from 0.`);
  const exponential = (cones: readonly NamedCone[]) =>
    new Map(
      cones.flatMap((cone, at) => (isExponential(cone) ? [[at, cone.name.toUpperCase()] as const] : [])),
    );
  return {
    integers: [...new Set(entries.map(({ index }) => index))],
    variables: exponential(VAR),
    constraints: exponential(CON),
  };
}

function checkSolvable({ INT, VAR = [], CON = [] }: Blocks): void {
  const advice = '“tower-tycoon lower” keeps them and replaces the power cones, for a solver that can.';
  if (INT?.entries.length)
    throw faultAt(INT.line, `Integer variables (INT) cannot be solved here. ${advice}`);
  const cone = VAR.concat(CON).find(isExponential);
  if (cone)
    throw faultAt(
      cone.line,
      `Exponential cones (${cone.name.toUpperCase()}) cannot be solved here. ${advice}`,
    );
}

/** The text itself, or that of a plain or gzipped file. */
export function textOf(source: string | Uint8Array): string {
  checkBytes(source.length);
  return typeof source === 'string' ? source : decodeText(unzipped(source));
}

function fileOf(blocks: Blocks, tolerance?: number): CbfFile {
  const missing = (['VER', 'OBJSENSE', 'VAR'] as const).find((keyword) => !(keyword in blocks));
  if (missing) throw new InputError(`The file has no ${missing} block.`);

  const weights = new WeightReader(tolerance);
  const [variables, constraints] = [blocks.VAR, blocks.CON].map((cones = []) =>
    cones.map((cone) => blockOf(cone, blocks, weights)),
  );
  const n = sizeOf(variables);
  const m = sizeOf(constraints);
  const constants = termsByRow(m, 1, blocks.BCOORD);
  const problem = {
    sense: blocks.OBJSENSE!,
    objective: { ...termsByRow(1, n, blocks.OBJACOORD)[0], constant: blocks.OBJBCOORD ?? 0 },
    variables,
    constraints,
    rows: termsByRow(m, n, blocks.ACOORD).map(({ variables, coefficients }, i) => ({
      variables,
      coefficients,
      constant: constants[i].coefficients[0] ?? 0,
    })),
  };
  return { problem, notes: weights.notes() };
}

/** A problem to solve. `tolerance` is for weights that must be approximated. */
export function readCbf(source: string | Uint8Array, tolerance?: number): CbfFile {
  const blocks = readBlocks(textOf(source));
  checkSolvable(blocks);
  return fileOf(blocks, tolerance);
}

/** A problem to lower, which may have integers and exponential cones too. */
export function readMixedCbf(source: string | Uint8Array, tolerance?: number): MixedFile {
  const blocks = readBlocks(textOf(source));
  const file = fileOf(blocks, tolerance);
  return { ...file, extras: extrasOf(blocks, sizeOf(file.problem.variables)) };
}
