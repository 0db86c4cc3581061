// The Conic Benchmark Format, as far as linear, second-order and power cones go.
import { attempt, InputError } from '../../cone/input-error.ts';
import { readWeights } from '../../cone/read-alpha.ts';
import { quoted } from '../../cone/reading/quoted.ts';
import { isPower, sizeOf, type Block, type PowerBlock, type Problem } from '../../solve/problem.ts';
import { decodeText } from '../text.ts';
import { readBlocks, type Coordinate, type NamedCone, type WeightList } from './blocks.ts';
import { checkBytes } from './limits.ts';
import { faultAt } from './lines.ts';
import { unzipped } from './unzip.ts';

export interface CbfFile {
  readonly problem: Problem;
  /** How weights were read, where that is not plain. */
  readonly notes: readonly string[];
}

type PowerCones = Record<PowerBlock['kind'], Omit<PowerBlock, 'kind' | 'size'>[]>;

const PLAIN_KINDS = ['F', 'L+', 'L-', 'L=', 'Q', 'QR'] as const;

function coneOf({ line, name, size }: NamedCone, powers: PowerCones): Block {
  const upper = name.toUpperCase();
  const plain = PLAIN_KINDS.find((kind) => kind === upper);
  if (plain) return { kind: plain, size };
  if (upper === 'EXP' || upper === 'EXP*')
    throw faultAt(line, `${upper} (the exponential cone) is not supported.`);
  const match = /^@(\d+):POW(\*?)$/.exec(upper);
  if (!match) {
    throw faultAt(
      line,
      `The cone ${quoted(name)} is not supported: only ${PLAIN_KINDS.join(', ')}, @i:POW and @i:POW* are.`,
    );
  }
  const kind = match[2] ? 'POW*' : 'POW';
  const weights = powers[kind][Number(match[1])];
  if (!weights)
    throw faultAt(line, `${quoted(name)} names a vector that ${kind}CONES does not have. They count from 0.`);
  return { kind, size, ...weights };
}

function blockOf(named: NamedCone, powers: PowerCones): Block {
  const block = coneOf(named, powers);
  const least = isPower(block) ? block.alpha.length : block.kind === 'QR' ? 2 : Number(block.kind === 'Q');
  if (block.size < least)
    throw faultAt(named.line, `${named.name} needs a size of at least ${least}, but has ${block.size}.`);
  return block;
}

/** The coordinates of each row, once they are known to be in range and all different. */
function byRow(coordinates: readonly Coordinate[] = [], rows: number, columns: number): Coordinate[][] {
  const grouped = Array.from({ length: rows }, (): Coordinate[] => []);
  for (const coordinate of coordinates) {
    const { line, row, column } = coordinate;
    if (row >= rows) throw faultAt(line, `There is no row ${row}: CON declares ${rows}, counted from 0.`);
    if (column >= columns)
      throw faultAt(line, `There is no variable ${column}: VAR declares ${columns}, counted from 0.`);
    grouped[row].push(coordinate);
  }
  const latest = new Array<Coordinate | undefined>(columns);
  for (const row of grouped) {
    for (const coordinate of row) {
      const earlier = latest[coordinate.column];
      if (earlier?.row === coordinate.row)
        throw faultAt(coordinate.line, `This coordinate was given on line ${earlier.line} already.`);
      latest[coordinate.column] = coordinate;
    }
  }
  return grouped;
}

const rowOf = (coordinates: readonly Coordinate[], constant = 0) => ({
  variables: coordinates.map((coordinate) => coordinate.column),
  coefficients: coordinates.map((coordinate) => coordinate.value),
  constant,
});

/** From text, or from the bytes of a plain or gzipped file. `tolerance` is for weights that must be approximated. */
export function readCbf(source: string | Uint8Array, tolerance?: number): CbfFile {
  checkBytes(source.length);
  const blocks = readBlocks(typeof source === 'string' ? source : decodeText(unzipped(source)));
  const missing = (['VER', 'OBJSENSE', 'VAR'] as const).find((keyword) => !(keyword in blocks));
  if (missing) throw new InputError(`The file has no ${missing} block.`);

  const notes: string[] = [];
  const weightsOf = ({ line, entries }: WeightList) => {
    const reading = attempt(() => readWeights(entries, tolerance));
    if (reading instanceof InputError) throw faultAt(line, reading.message);
    const { alpha, approximate, error } = reading;
    if (entries.length > 1) notes.push(...reading.notes.map((note) => `Line ${line}: ${note}`));
    return { alpha, ...(approximate && { approximation: { given: entries, error } }) };
  };
  const powers = {
    POW: (blocks.POWCONES ?? []).map(weightsOf),
    'POW*': (blocks['POW*CONES'] ?? []).map(weightsOf),
  };
  const [variables, constraints] = [blocks.VAR, blocks.CON].map((cones = []) =>
    cones.map((cone) => blockOf(cone, powers)),
  );
  const [n, m] = [sizeOf(variables), sizeOf(constraints)];
  const constants = byRow(blocks.BCOORD, m, 1);
  const problem = {
    sense: blocks.OBJSENSE!,
    objective: rowOf(byRow(blocks.OBJACOORD, 1, n)[0], blocks.OBJBCOORD),
    variables,
    constraints,
    rows: byRow(blocks.ACOORD, m, n).map((row, i) => rowOf(row, constants[i][0]?.value)),
  };
  return { problem, notes };
}
