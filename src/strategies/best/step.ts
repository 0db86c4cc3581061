/**
 * The search keeps only a cone's weights, coprime and without the base: by rule 4 the base can have any
 * weight for free. A step names the entries that it uses by their weights. With R for the sum of the others:
 *
 *   pair    (a, b) → (2a, b − a)     a ≤ b; one cone joins the two
 *   double  a → 2a                   one cone joins the entry and the base
 *   peel    a → (a − R) / 2          a ≥ R; the base is the midpoint of the entry and a new base
 *   reuse   a → a − R                a peel in which the spent base takes the entry's place, a cone for free
 *   cycle   (a, b) → (2a − b, 2b − a)   two cones that each use the other, which takes rule 5
 *   blend   (a, b) → (a + t, b − t)     a and t of b become one, by the atlas's tower for (a, t)
 *   group   some weights → their sum    by the atlas's tower for them
 *   end     the rest, by the atlas, or by powers of two where two weights are left
 */
export type StepKind = 'pair' | 'double' | 'peel' | 'reuse' | 'cycle' | 'blend' | 'group' | 'end';

export interface Step {
  readonly kind: StepKind;
  readonly weights: readonly (number | bigint)[];
  /** The t of a blend. */
  readonly amount?: number;
}

/** A list of steps that grows at its end, and shares its start with its siblings. */
export interface Trail {
  readonly step: Step;
  readonly before: Trail | undefined;
}

export function stepsOf(trail: Trail | undefined): Step[] {
  const steps: Step[] = [];
  for (let at = trail; at; at = at.before) steps.push(at.step);
  return steps.reverse();
}

/** A cone part-way through the search. */
export interface State<Weight> {
  /** Coprime, positive and ascending. */
  readonly weights: readonly Weight[];
  /** The base is a norm that no step has used yet: the first to do so pays one cone for rule 3. */
  readonly norm: boolean;
  readonly cones: number;
  readonly trail: Trail | undefined;
}
