// CVXPY has no rotated cone, so a·b ≥ ‖c‖² goes in as (a + b, a − b, 2c) ∈ Q. Its duals lie in the dual cone
// whether the problem is a minimum or a maximum, but their shapes vary, so they are flattened.
import type { Tower } from '../../tower/tower.ts';
import type { Exporter } from './exporter.ts';
import { dualCone, indented, modelOf, partsFor, statement, tableOf, type Kind } from './model.ts';

const ADDERS: Record<Kind, string> = {
  nonnegative: `def add_nonnegative(a):
    dual = add(a >= 0)
    return lambda: [dual()]`,
  linear: `def add_linear(a, c):
    dual = add(a - c >= 0)
    return lambda: [dual(), -dual()]`,
  quadratic: `def add_quadratic(a, c):
    dual = add(cp.SOC(a, c))
    return lambda: np.split(dual(), [1])`,
  rotated: `def add_rotated(a, b, c):
    dual = add(cp.SOC(a + b, cp.hstack([a - b, 2 * c])))

    def duals():
        y0, y1, y2 = np.split(dual(), [1, 2])
        return [y0 + y1, y0 - y1, 2 * y2]

    return duals`,
  power: `def add_power(a, b, c, p):
    if c.size == 1:
        dual = add(cp.PowCone3D(a, b, c, p))
        return lambda: np.split(dual(), 3)
    norm = cp.Variable(1)  # PowCone3D takes no vector as its base.
    duals, dual = add_power(a, b, norm, p), add(cp.SOC(norm, c))
    return lambda: duals()[:2] + [dual()[1:]]`,
};

function write(tower: Tower): string {
  const model = modelOf(tower);
  const k = tower.alpha.length;
  const isNorm = tower.base === 'norm';
  const adders = partsFor(model, ADDERS);
  const zCheck = `
    if v["z"].size != 1:
        raise ValueError("z must be a scalar")`;
  return `"""Written by Tower Tycoon."""

import cvxpy as cp
import numpy as np


def power_cone(x, z):
    """${indented(statement(tower), 1).trimStart()}

    x is a vector or list of ${k} affine expressions or numbers.
    z is ${isNorm ? 'a scalar, a vector or a list' : 'a scalar'}.

        constraints, recovered_dual = power_cone(x, z)
        cp.Problem(objective, constraints + others).solve()
        s, t = recovered_dual()

    s and t are arrays, with one entry for each of x and of z. They satisfy
    ${dualCone(tower)}.
    """
    table = [
${indented(tableOf(tower, model), 2)}
    ]

    def vector(e):
        return cp.hstack(e if isinstance(e, (list, tuple)) else [e])

    x = vector(x)
    if x.shape != (${k},):
        raise ValueError("x must be a vector of length ${k}")
    v = {f"x{i + 1}": x[i : i + 1] for i in range(${k})}
    v["z"] = vector(z)${isNorm ? '' : zCheck}
    constraints = []

    def add(constraint):
        constraints.append(constraint)

        def dual():
            parts = [part.value for part in constraint.dual_variables]
            if any(part is None for part in parts):
                raise ValueError("there is no dual until the problem is solved")
            return np.concatenate([np.ravel(part) for part in parts])

        return dual

    # Each of these returns a function for the duals of its arguments.
${adders.map(([, code]) => code.replace(/^(?=.)/gm, '    ')).join('\n\n')}

    adders = {
${indented(
  adders.map(([kind]) => `"${kind}": add_${kind},`),
  2,
)}
    }
    added = []
    for kind, names, *exponent in table:
        v.update({name: cp.Variable(1) for name in names if name not in v})
        added.append((names, adders[kind](*[v[name] for name in names], *exponent)))

    def recovered_dual():
        # A variable's dual is the total of its duals in all the constraints.
        total = dict.fromkeys(v, 0)
        for names, duals in added:
            for name, dual in zip(names, duals()):
                total[name] = total[name] + dual
        return np.concatenate([total[f"x{i + 1}"] for i in range(${k})]), total["z"]

    return constraints, recovered_dual
`;
}

export const cvxpy: Exporter = {
  name: 'cvxpy',
  title: 'CVXPY function',
  extension: 'py',
  mediaType: 'text/x-python',
  write,
};
