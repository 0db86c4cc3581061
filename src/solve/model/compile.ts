// A model as a conic problem. A constraint that is one power cone becomes that cone. In any other, and in the
// objective, each curved term gives way to a variable that bounds it.
import { orRefusal, InputError } from '../../cone/input-error.ts';
import { NotationError } from '../../notation/expression/syntax.ts';
import { floatOf, isNegative, isOne, isZero, negated, ONE } from '../../notation/expression/value.ts';
import { ModelError, within, type Piece } from '../../notation/model/mistake.ts';
import type { Comparison, Model } from '../../notation/model/read.ts';
import { added, affineText, linearOf, scaled, type Affine } from '../../notation/terms/affine.ts';
import { balanceOf, twoTerms, type Balance } from '../../notation/terms/power-cone.ts';
import { addedSums, scaledSum, type Sum } from '../../notation/terms/sum.ts';
import { factorKey, isEven, type Term } from '../../notation/terms/term.ts';
import { powerCones, type Problem } from '../problem.ts';
import { Builder, type Shape } from './builder.ts';
import { Cones } from './cones.ts';
import { checkObjective, gathered, misfitIn, misplaced, type Bend } from './curvature.ts';
import type { Legend, Multiplier } from './legend.ts';
import { Signs } from './signs.ts';

export interface CompileOptions {
  /** For exponents that must be approximated. */
  readonly tolerance?: number;
  readonly shape?: Shape;
}

export interface Compiled {
  readonly problem: Problem;
  readonly legend: Legend;
  /** Where the model was not read quite as it was typed. */
  readonly notes: readonly string[];
}

const MAX_NOTES = 10;

const sidesOf = ({ left, sign, right }: Comparison): [larger: Sum, smaller: Sum] =>
  sign === '<=' ? [right, left] : [left, right];

function differenceOf(comparison: Comparison): Sum {
  const [larger, smaller] = sidesOf(comparison);
  return gathered(addedSums([larger, scaledSum(smaller, negated(ONE))], comparison.span));
}

function variablesOf({ objective, constraints, names }: Model): string[] {
  const sums = constraints.flatMap(({ comparisons }) =>
    comparisons.flatMap(({ left, right }) => [left, right]),
  );
  const affines = [objective.sum, ...sums].flatMap(({ affine, terms }) => [
    affine,
    ...terms.flatMap(({ factors }) => factors.flatMap(({ entries }) => entries)),
  ]);
  const used = new Set(affines.flatMap(({ coefficients }) => [...coefficients.keys()]));
  return names.filter((name) => used.has(name));
}

/** The expression of a term that is affine and no number. */
function affineIn({ coefficient, factors }: Term): Affine | undefined {
  const [factor] = factors;
  const isAffine = factors.length === 1 && isOne(factor.exponent) && factor.odd && !factor.rooted;
  return isAffine ? scaled(factor.entries[0], coefficient) : undefined;
}

class Compiler {
  readonly notes: string[] = [];
  readonly builder: Builder;
  readonly cones: Cones;
  readonly signs = new Signs();

  constructor(builder: Builder, tolerance?: number) {
    this.builder = builder;
    this.cones = new Cones(builder, tolerance);
  }

  /** An affine expression that is at least a convex sum, or at most a concave one. */
  bounded({ affine, terms }: Sum, bend: Bend, body: Piece): Affine {
    const bounds = terms.map((term) => {
      const side = (bend === 'convex') === isNegative(term.coefficient) ? 'below' : 'above';
      return scaled(this.cones.bound(term, side, body), term.coefficient);
    });
    return added([affine, ...bounds]);
  }

  compare(comparison: Comparison, body: Piece): Multiplier {
    const difference = differenceOf(comparison);
    const [curved] = difference.terms;
    if (comparison.sign === '=' && curved)
      throw new NotationError(curved.span, 'is curved, so an equation with it is not convex. Use <= or >=.');
    const misfit = misfitIn(difference, 'concave');
    const asCone = curved && orRefusal(() => this.asOneCone(comparison, misfit === undefined, body));
    if (asCone && !(asCone instanceof InputError)) return asCone;
    if (misfit) throw asCone && isBetweenTerms(comparison) ? asCone : misplaced(misfit);
    const row = linearOf(this.bounded(difference, 'concave', body));
    return { row: this.builder.addRow(comparison.sign === '=' ? 'L=' : 'L+', row), factor: 1 };
  }

  /** Undefined where bounding each term says it better. It throws before it adds anything. */
  private asOneCone(comparison: Comparison, canBound: boolean, body: Piece): Multiplier | undefined {
    const [larger, smaller] = twoTerms(...sidesOf(comparison), comparison.span);
    const balance = balanceOf(larger, smaller, comparison.span);
    const keys = new Set(larger.factors.map(factorKey));
    const common = smaller.factors.find((factor) => keys.has(factorKey(factor)));
    if (canBound && (common || balance.bound === 'hypograph' || balance.base.order)) return undefined;
    this.checkEvenPower(larger, balance);
    const { rows, inequality } = this.cones.inequality(balance, body);
    if (common)
      this.notes.push(
        `Line ${body.line}: both sides were divided by ${affineText(common.entries[0])}, which is taken to be above 0.`,
      );
    const affine = common ? undefined : affineIn(larger);
    if (affine) {
      const [[name, coefficient]] = affine.coefficients;
      const inCone = inequality.x[0].terms.find((term) => term.name === name)!.coefficient;
      return { row: rows.x[0], factor: inCone / floatOf(coefficient) };
    }
    return {
      base: rows.z,
      exponent: floatOf(balance.base.exponent),
      coefficient: floatOf(larger.coefficient),
      factors: larger.factors.map(({ entries, exponent }) => ({
        of: this.builder.rowOf(linearOf(entries[0])),
        exponent: floatOf(exponent),
      })),
    };
  }

  /** x² ≥ 4 holds at −2 too, and nobody who writes it expects that to be left out. */
  private checkEvenPower({ factors }: Term, { span }: Balance): void {
    const [factor] = factors;
    if (factors.length !== 1 || !isEven(factor) || isNegative(factor.exponent)) return;
    if (this.signs.has(factor.entries[0])) return;
    const name = affineText(factor.entries[0]);
    throw new NotationError(
      span,
      `is not convex: it holds for both signs of ${name}. Add ${name} >= 0, if that is meant.`,
    );
  }
}

/** Then the reason why it is no power cone says more than the shape of one term. */
const isBetweenTerms = ({ left, right }: Comparison): boolean =>
  [left, right].every(
    ({ affine, terms }) =>
      terms.length === 0 || (terms.length === 1 && affine.coefficients.size === 0 && isZero(affine.constant)),
  );

function approximationNotes(problem: Problem, { origins }: Legend): string[] {
  return powerCones(problem).flatMap(({ block: { approximation } }, i) =>
    approximation
      ? `Line ${origins[i].line}: the exponents are approximated, with each αᵢ/S off by at most ${approximation.error.toExponential(1)}.`
      : [],
  );
}

/** A model that is not convex throws a ModelError, at the term at fault. */
export function compile(model: Model, { tolerance, shape }: CompileOptions = {}): Compiled {
  const { sense, objective, constraints } = model;
  const variables = variablesOf(model);
  if (variables.length === 0) throw new ModelError(objective.body, 'The model has no variable.');
  const compiler = new Compiler(new Builder(variables, model.names, shape), tolerance);
  const { builder, cones, signs } = compiler;
  for (const { comparisons, body } of constraints) {
    for (const comparison of comparisons) {
      const { affine, terms } = within(body, () => differenceOf(comparison));
      if (terms.length === 0) signs.add(affine);
      if (terms.length === 0 && comparison.sign === '=') signs.add(scaled(affine, negated(ONE)));
    }
  }

  const goal = within(objective.body, () => {
    const sum = gathered(objective.sum);
    const bend = sense === 'min' ? 'convex' : 'concave';
    checkObjective(sum, bend);
    return compiler.bounded(sum, bend, objective.body);
  });
  builder.credit(`line ${objective.body.line}`);
  const labelled = constraints.flatMap(({ label, body, comparisons, isStrict }) => {
    if (isStrict) compiler.notes.push(`Line ${body.line}: < and > are read as <= and >=.`);
    const parts = comparisons.flatMap((comparison) => {
      const multiplier = within(body, () => compiler.compare(comparison, body));
      return comparison.isLast ? { multiplier, eases: comparison.sign === '<=' ? 1 : -1 } : [];
    });
    builder.credit(label ?? `line ${body.line}`);
    return label === undefined ? [] : { label, line: body.line, parts };
  });

  const problem = builder.problem(sense, goal);
  const assumed = [...new Set(cones.assumed.filter((affine) => !signs.has(affine)).map(affineText))];
  const { columns, sources, origins } = builder;
  const legend = { variables, columns, sources, labelled, origins, assumed };
  const unused = model.unusedLets.map(
    ({ name, formula }) => `Line ${formula.line}: ${name} is never used. Is it spelt another way further on?`,
  );
  const notes = [...new Set([...unused, ...compiler.notes, ...approximationNotes(problem, legend)])];
  const more = notes.length - MAX_NOTES;
  return {
    problem,
    legend,
    notes: more > 1 ? [...notes.slice(0, MAX_NOTES), `There are ${more} more such notes.`] : notes,
  };
}
