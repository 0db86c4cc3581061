import { randomLcg, randomNormal } from 'd3';
import { affine, type Multiple } from '../solve/affine.ts';
import type { Block, Problem } from '../solve/problem.ts';
import { range } from '../solve/vectors.ts';

const ASSETS = 20;
const RISK_WEIGHT = 10;
const WANTED_RETURN = 0.005;
/** Of the norm, with p = 59/10. */
const ALPHA = [49n, 10n];

/**
 * The portfolio of least higher-moment coherent risk, η + 10·‖(loss − η)₊‖ₚ, on seeded returns. With 400
 * scenarios it has the layout of CBLIB's HMCR-n20-m400: 2,022 variables, 1,603 rows and 400 power cones.
 */
export function portfolio(scenarios: number, seed = 1): Problem {
  const normal = randomNormal.source(randomLcg(seed))();
  const assets = range(0, ASSETS);
  const each = range(0, scenarios);
  const means = assets.map(() => 0.005 + 0.008 * normal());
  const returns = each.map(() => {
    const market = 0.045 * normal();
    return assets.map((i): Multiple => [i, means[i] + market + 0.045 * normal()]);
  });

  const excess = (j: number) => ASSETS + j;
  const eta = excess(scenarios);
  const share = (j: number) => eta + 1 + j;
  const norm = share(scenarios);
  const coneEntries = each.flatMap((j): Multiple[] => [
    [norm, 1],
    [share(j), 1],
    [excess(j), scenarios ** (-10 / 59)],
  ]);
  const cost: Multiple[] = [
    [eta, 1],
    [norm, RISK_WEIGHT],
  ];
  return {
    sense: 'min',
    objective: affine(cost),
    variables: [
      { kind: 'L+', size: ASSETS + scenarios },
      { kind: 'F', size: scenarios + 2 },
      ...each.map((): Block => ({ kind: 'POW', size: 3, alpha: ALPHA })),
    ],
    constraints: [
      { kind: 'L=', size: 3 * scenarios + 1 },
      { kind: 'L+', size: scenarios + 1 },
      { kind: 'L-', size: 1 },
    ],
    rows: [
      affine([...each.map((j): Multiple => [share(j), -1]), [norm, 1]]),
      ...coneEntries.map((source, i) => affine([source, [norm + 1 + i, -1]])),
      ...each.map((j) => affine([...returns[j], [excess(j), 1], [eta, 1]])),
      affine(
        assets.map((i) => [i, means[i]]),
        -WANTED_RETURN,
      ),
      affine(
        assets.map((i) => [i, 1]),
        -1,
      ),
    ],
  };
}
