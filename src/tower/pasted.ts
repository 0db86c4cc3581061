// Works out which power cone a written tower is, or names the fault that keeps it from being one.
import Fraction from 'fraction.js';
import { grouped } from '../cone/counted.ts';
import { InputError } from '../cone/input-error.ts';
import { MAX_DIGITS, MAX_ENTRIES } from '../cone/limits.ts';
import { coprime, sum, toIntegers, type Base, type Weights } from '../cone/weights.ts';
import type { WrittenCone, WrittenTower } from '../notation/tower/written.ts';
import { isFinished, isLinear } from './leaves.ts';
import { isSymbol, symbolsIn } from './maths-text.ts';
import type { Goal, Inequality, Names } from './tower.ts';
import { faultIn } from './verify.ts';
import { expectedVisits } from './walk.ts';

/** Cones that are equivalent to P(α). */
export interface PastedTower {
  readonly alpha: Weights;
  readonly base: Base;
  /** Unless they are x1 … xk and z. */
  readonly names?: Names;
  /** With the linear ones. Variables are numbered as in a tower. */
  readonly cones: readonly Inequality[];
  readonly count: number;
  readonly goal: Goal;
  /** Names the first cone that has more than two factors, if one has. */
  readonly unfinished?: string;
}

/** The text was read, but its cones are not the power cone. */
export class Fault extends InputError {}

const namesOnLeft = (cones: readonly WrittenCone[]): Set<string> =>
  new Set(cones.flatMap(({ terms }) => terms.map(({ name }) => name)));

const isSecondOrder = ({ terms }: WrittenCone): boolean =>
  terms.length <= 2 && terms.every(({ weight }) => weight === 1n);

/** A paper states the power cone, and then its tower. So the first line's base is bounded once more. */
function claimIn({ cones: [first, ...rest], opensWithClaim }: WrittenTower): WrittenCone | undefined {
  const bounded = new Set(rest.map(({ base }) => base));
  const isOnInputs = first.terms.every(({ name }) => !bounded.has(name));
  return bounded.has(first.base) && isOnInputs && (opensWithClaim || !isSecondOrder(first))
    ? first
    : undefined;
}

/** The one named z, else one that no cone uses, else the first. */
function rootAmong(cones: readonly WrittenCone[]): string {
  const used = namesOnLeft(cones);
  const bases = cones.map(({ base }) => base);
  return bases.find((name) => name === 'z') ?? bases.find((name) => !used.has(name)) ?? bases[0];
}

function boundsOf(cones: readonly WrittenCone[], root: string): Map<string, WrittenCone> {
  const bounds = new Map<string, WrittenCone>();
  for (const cone of cones) {
    if (bounds.has(cone.base))
      throw new Fault(`${cone.place} bounds ${cone.base} a second time. Each name has one cone.`);
    // A constant or a bracket is not free to take the value that its cone allows.
    if (cone.base !== root && !(isSymbol(cone.base) && symbolsIn(cone.base).length === 1))
      throw new Fault(
        `${cone.place} bounds ${cone.base}, which is neither a variable nor the base, ${root}.`,
      );
    bounds.set(cone.base, cone);
  }
  for (const cone of cones) {
    for (const name of [cone.base, ...namesOnLeft([cone])].filter((name) => !isSymbol(name))) {
      const inner = symbolsIn(name).find((symbol) => symbol !== root && bounds.has(symbol));
      if (inner)
        throw new Fault(
          `${cone.place} has ${inner} inside ${name}. A name that a cone bounds must stand alone.`,
        );
    }
  }
  return bounds;
}

/** The chance that a walk from the base ends at each name that no cone bounds. */
function exponentsOf(bounds: ReadonlyMap<string, WrittenCone>, root: string): Map<string, Fraction> {
  const names = [...new Set([root, ...namesOnLeft([...bounds.values()]), ...bounds.keys()])];
  const numbers = new Map(names.map((name, i) => [name, i]));
  const visits = expectedVisits(0, (node) =>
    bounds.get(names[node])?.terms.map(({ name, weight }) => ({ variable: numbers.get(name)!, weight })),
  );
  if (!visits) throw new Fault('Some variables bound only each other, so nothing keeps them from growing.');
  const idle = [...bounds.values()].find(({ base }) => !visits.has(numbers.get(base)!));
  if (idle)
    throw new Fault(`${idle.place} bounds ${idle.base}, but nothing leads there from the base, ${root}.`);
  return new Map(names.flatMap((name, i) => (bounds.has(name) ? [] : [[name, visits.get(i)!]])));
}

function baseKind(
  written: WrittenTower,
  cones: readonly WrittenCone[],
  top: WrittenCone,
  claim?: WrittenCone,
): Base {
  const root = top.base;
  const user = cones.find(({ terms }) => terms.some(({ name }) => name === root));
  const isSigned = written.nonnegative.includes(root);
  const isNorm = written.base ? written.base === 'norm' : (claim ?? top).form === 'bars' && !isSigned;
  if (isNorm && user)
    throw new Fault(
      `${user.place} has ${root} on its larger side, which forces ${root} ≥ 0. A norm base cannot stand there.`,
    );
  if (isNorm && claim && top.form === 'bare')
    throw new Fault(`${top.place} bounds ${root} from above only. A norm base needs bars or a square.`);
  if (user || top.form === 'bare') return 'simple';
  return written.base ?? (isSigned && top.form !== 'bars' ? 'simple' : 'norm');
}

/** The 12 of x12, or NaN. */
const indexOf = (name: string): number => Number(/^x([1-9]\d{0,2}|1000)$/.exec(name)?.[1]);

/** x1 … xk, with those of weight zero, if every input is one of them and the gaps are accounted for. */
function numberedInputs(found: readonly string[], written: WrittenTower): string[] | undefined {
  if (!found.every(indexOf)) return undefined;
  const bounded = new Set(written.cones.map(({ base }) => base));
  const named = new Set([...found, ...written.nonnegative.filter(indexOf)]);
  const length = Math.max(written.alpha?.length ?? 0, ...[...named].map(indexOf));
  const all = Array.from({ length }, (_, i) => `x${i + 1}`);
  const isWhole = all.every((name) => !bounded.has(name) && (written.alpha || named.has(name)));
  return isWhole ? all : undefined;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** In the order of the claim, else of their numbers, else of the stated weights, else of their names. */
function inputsOf(
  exponents: ReadonlyMap<string, Fraction>,
  written: WrittenTower,
  claim?: WrittenCone,
): string[] {
  const found = [...exponents.keys()].sort((a, b) => Number(a === '1') - Number(b === '1') || byName(a, b));
  const claimed = claim ? [...new Set([...namesOnLeft([claim]), ...found])] : found;
  const numbered = numberedInputs(claimed, written);
  if (numbered || claim || !written.alpha) return numbered ?? claimed;
  const total = sum(written.alpha);
  const left = new Set(found);
  const matched = written.alpha.flatMap((weight) => {
    const name = [...left].find((name) => exponents.get(name)!.equals(new Fraction(weight, total)));
    if (name !== undefined) left.delete(name);
    return name ?? [];
  });
  return [...matched, ...left];
}

function checkSize(alpha: Weights): void {
  if (alpha.length > MAX_ENTRIES)
    throw new InputError(`This tower has too many inputs: the limit is ${grouped(MAX_ENTRIES)}.`);
  if (alpha.some((weight) => String(weight).length > MAX_DIGITS))
    throw new InputError(`The α of this tower is too large: an entry can have at most ${MAX_DIGITS} digits.`);
}

const MOST_SHOWN = 12;

const listed = (items: readonly unknown[]): string =>
  `(${items.slice(0, MOST_SHOWN).join(', ')}${items.length > MOST_SHOWN ? ', …' : ''})`;

function checkStated(alpha: Weights, stated: Weights, inputs: readonly string[]): void {
  const wanted = coprime(stated);
  if (alpha.join() === wanted.join()) return;
  throw new Fault(
    `These cones give α = ${listed(alpha)} for ${listed(inputs)}, but it should be ${listed(wanted)}.`,
  );
}

/** A Fault says why the cones are no power cone, or not the one that the text states. */
export function pastedTower(written: WrittenTower): PastedTower {
  const claim = claimIn(written);
  const lines = written.cones.slice(claim ? 1 : 0);
  const root = claim?.base ?? rootAmong(lines);
  const bounds = boundsOf(lines, root);
  const base = baseKind(written, lines, bounds.get(root)!, claim);
  const exponents = exponentsOf(bounds, root);
  const inputs = inputsOf(exponents, written, claim);
  const alpha = toIntegers(inputs.map((name) => exponents.get(name) ?? new Fraction(0)));
  checkSize(alpha);
  if (written.alpha) checkStated(alpha, written.alpha, inputs);
  if (claim) {
    const weightOf = (input: string) =>
      sum(claim.terms.map(({ name, weight }) => (name === input ? weight : 0n)));
    checkStated(alpha, inputs.map(weightOf), inputs);
  }

  const all = [...new Set([...inputs, root, ...bounds.keys()])];
  const numbers = new Map(all.map((name, variable) => [name, variable]));
  const cones = lines.map((cone): Inequality => ({
    terms: cone.terms.map(({ name, weight }) => ({ variable: numbers.get(name)!, weight })),
    base: numbers.get(cone.base)!,
    norm: base === 'norm' && cone.base === root,
  }));
  const fault = faultIn(alpha, base, cones, (variable) => all[variable]);
  if (fault) throw new Fault(fault);

  const open = lines.find(({ terms }) => terms.length > 2);
  const isOurs = root === 'z' && inputs.every((name, i) => name === `x${i + 1}`);
  const given = written.names?.x.length === alpha.length ? written.names : undefined;
  const names = isOurs ? given : { x: inputs, z: root };
  return {
    alpha,
    base,
    ...(names && { names }),
    cones,
    count: cones.filter((cone) => !isLinear(cone)).length,
    goal: open || cones.every((cone) => isFinished(cone)) ? 'second-order' : 'power-chain',
    ...(open && {
      unfinished: `${open.place} has ${open.terms.length} factors, so it is no second-order cone.`,
    }),
  };
}
