/** Which graphs of exactly this many nodes have these weights? */
export interface Question {
  /** Two or more, positive and coprime. */
  readonly weights: readonly number[];
  readonly nodes: number;
  /** No edge may go into the root. */
  readonly rootless: boolean;
}

/** The tests that cut the search short. docs/proof.md shows why each is safe. Only tests switch any off. */
export const ALL_PRUNING = {
  determinant: true,
  spareEdges: true,
  loop: true,
  siblings: true,
  smallBins: true,
  packing: true,
  lastTwo: true,
};

export type Pruning = Readonly<typeof ALL_PRUNING>;

/** A norm base takes a graph with no edge into the root, or any graph and the cone of rule 3. */
export function questionsFor(weights: readonly number[], norm: boolean, cones: number): Question[] {
  if (!norm) return [{ weights, nodes: cones, rootless: false }];
  const questions = [
    { weights, nodes: cones, rootless: true },
    { weights, nodes: cones - 1, rootless: false },
  ];
  return questions.filter(({ nodes }) => nodes > 0);
}
