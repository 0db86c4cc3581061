// The words of the game, each in plain terms.

export interface Word {
  readonly title: string;
  /** Its spellings in a text, as a regular expression without groups: 'splits?|splitting'. */
  readonly forms: string;
  readonly meaning: string;
}

const word = (title: string, forms: string, meaning: string): Word => ({ title, forms, meaning });

/** A phrase comes before any word in it, so that it is found first. */
export const GLOSSARY: readonly Word[] = [
  word(
    'Solver',
    'solvers?',
    'A program that finds the best point that obeys some inequalities. It is fast, but takes only a few forms of inequality.',
  ),
  word(
    'Power cone',
    'power cones?',
    'The points at which a product of powers is at least another power, as in x·y² ≥ z³. Roots, powers and p-norms can all be written so.',
  ),
  word(
    'Second-order cone',
    'second-order cones?',
    'One of the two forms that nearly every conic solver takes: a·b ≥ c², or a ≥ ‖c‖.',
  ),
  word('Dual cone', 'dual cones?', 'All the duals of a cone. They form a cone too.'),
  word(
    'Cone',
    'cones?',
    'One inequality, such as x·y² ≥ z³, with the variables on its left ≥ 0. Double every variable, and it still holds, so its solutions fan out like a cone. Each card is a cone.',
  ),
  word(
    'Weight',
    'weights?',
    'An exponent on the left of a card. The weights of x·y² ≥ z³ are (1, 2), and the exponent on the right is their sum.',
  ),
  word('α', 'α', 'The list of a cone’s weights, which are its exponents. α = (1, 2) is x₁·x₂² ≥ z³.'),
  word('β', 'β', 'How much a split takes from each weight.'),
  word('Simple base', 'simple base', 'The variable on the right is one number that is ≥ 0.'),
  word(
    'Base',
    'base',
    'The variable on the right of a card. A simple base is a number that is ≥ 0. A norm base, ‖z‖, may be negative or a vector.',
  ),
  word('Norm', 'norms?', 'The size ‖z‖ of a number or a vector. For a number, it is |z|.'),
  word(
    'Split',
    'splits?|splitting',
    'The move that gives part of a product a new name u. One cone bounds u by that part, and the other uses u in its place. Since u can equal that part exactly, nothing is lost.',
  ),
  word(
    'Expand',
    'expand(?:ing)?|expansions?',
    'The move that multiplies both sides by a power of the base. The weights then have a larger sum, which may be easier to halve.',
  ),
  word('Tidy', 'tidy', 'The move that drops zero weights, and writes each variable once. It is free.'),
  word('Twin', 'twins?', 'Two variables that stand for the same product of powers.'),
  word(
    'Share',
    'shared?|sharing',
    'The move that lets one variable serve for its twin too. It saves a cone.',
  ),
  word(
    'Midpoint',
    'midpoints?|midway',
    'Place each variable by its exponents. Then a·b ≥ c² says that c is half way between a and b.',
  ),
  word(
    'Open',
    'open',
    'Not yet in a form that a solver takes. A cone is finished when it is like a·b ≥ c² or a ≥ ‖c‖.',
  ),
  word('Leaf', 'leaf|leaves', 'A card with none below it. The leaves are what the solver is given.'),
  word('Tower', 'towers?', 'Small cones that together say exactly what one power cone says.'),
  word('Par', 'par', 'The fewest cones that any known tower has, as in golf.'),
  word('Proved minimal', 'proved minimal', 'No tower with fewer cones exists, and that has been proved.'),
  word(
    'Verified',
    'verified',
    'Checked with exact fractions: the finished cones say what the first cone says, no more and no less.',
  ),
  word(
    'Atlas',
    'atlas',
    'A table that comes with this page. It has a smallest tower for every α that needs at most 8 cones.',
  ),
  word(
    'Binary',
    'binary',
    'A number in ones and zeros. It is odd if it ends in 1, and halving drops its last 0.',
  ),
  word(
    'Dual',
    'duals?',
    'A linear inequality that holds at every point of a cone, such as a + b − 2c ≥ 0 on a·b ≥ c². A sum of true inequalities is true, so duals can be added.',
  ),
  word(
    'Price',
    'prices?',
    'How much the optimum changes for one more unit on the right of a constraint. Price times change predicts the change in the optimum, best for small steps.',
  ),
  word('Optimum', 'optimum', 'The best value that the objective can have, within the constraints.'),
  word('Objective', 'objective', 'What a model makes as large, or as small, as it can.'),
  word(
    'Constraint',
    'constraints?',
    'An inequality or an equation that the answer must obey. A model lists them after “subject to”.',
  ),
  word('Slack', 'slack', 'With room to spare at the optimum. Easing it would gain nothing.'),
  word('Strategy', 'strateg(?:y|ies)', 'A way of choosing moves, which the page can play for you.'),
  word('Extra variables', 'extra variables', 'The u’s that a tower adds to a problem.'),
  word(
    'Barrier parameter',
    'barrier parameter',
    'A measure of how hard a set of cones is for a solver. Its bound on the number of steps grows with the square root of this.',
  ),
  word('Lower bound', 'lower bound', 'No tower has fewer cones than this.'),
  word(
    'Complementarity',
    'complementarity',
    'The left side of a dual, at the solution. It is 0 when the dual touches the cone there.',
  ),
  word(
    'Gap',
    'gap',
    'The distance between the optimum that was found and the bound that the duals prove, as a share of the optimum.',
  ),
  word(
    'Residual',
    'residuals?',
    'How far a solution is from obeying its constraints exactly. The primal one is for the variables, and the dual one for the duals.',
  ),
];

// In "A power cone." it finds "power cone", in the group of that word.
const ANY_WORD = new RegExp(
  String.raw`(?<![a-z-])(?:${GLOSSARY.map(({ forms }) => `(${forms})`).join('|')})(?![a-z-])`,
  'gi',
);

export interface Piece {
  readonly text: string;
  readonly word?: Word;
}

/** The text in pieces, with each word marked where it first comes. `seen` carries on from an earlier text. */
export function glossed(text: string, seen = new Set<Word>()): Piece[] {
  const pieces: Piece[] = [];
  let end = 0;
  for (const match of text.matchAll(ANY_WORD)) {
    const word = GLOSSARY[match.slice(1).findIndex(Boolean)];
    if (seen.has(word)) continue;
    seen.add(word);
    pieces.push({ text: text.slice(end, match.index) }, { text: match[0], word });
    end = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(end) }];
}
