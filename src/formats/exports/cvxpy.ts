// CVXPY has no rotated cone, so a·b ≥ ‖c‖² goes in as (a + b, a − b, 2c) ∈ Q. Its duals lie in the dual cone
// whether the problem is a minimum or a maximum, but their shapes vary, so they are flattened.
import type { Goal, Tower } from '../../tower/tower.ts';
import type { Exporter, ExportOptions } from './exporter.ts';
import { dualCone, indented, listOf, modelOf, partsFor, statement, tableOf, type Kind } from './model.ts';
import { signatureOf } from './signature.ts';

/** Python's keywords, and the names that the function on the user's variables refers to. */
const RESERVED =
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield
  __debug__ _tower _vector`.split(/\s+/);

const quote = (text: string): string => JSON.stringify(text);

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
        dual = add(cp.PowCone3D(a[0], b[0], c[0], p))  # Before 1.8, CVXPY wants scalars here.
        return lambda: np.split(dual(), 3)
    norm = cp.Variable(1)  # PowCone3D takes no vector as its base.
    duals, dual = add_power(a, b, norm, p), add(cp.SOC(norm, c))
    return lambda: duals()[:2] + [dual()[1:]]`,
};

function write(tower: Tower, _goal?: Goal, options: ExportOptions = {}): string {
  const model = modelOf(tower, options);
  const { inequality } = options;
  const k = model.inputs.length;
  const mayBeVector = inequality ? inequality.vector : tower.base === 'norm';
  const size = inequality?.z.length ?? 1;
  const adders = partsFor(model, ADDERS);
  const typed = inequality && signatureOf(inequality, RESERVED, (name) => `_vector(${name})`);
  const parameters = typed?.parameters.join(', ') ?? 'x, z';
  const usage = typed?.usage ?? [
    `x is a vector or list of ${k} affine expressions or numbers.`,
    `z is ${mayBeVector ? 'a scalar, a vector or a list' : 'a scalar'}.`,
  ];
  // Without its outer quotes, a JSON string is safe between Python's three.
  const documented = (lines: readonly string[]) =>
    indented(
      lines.map((line) => quote(line).slice(1, -1)),
      1,
    );
  const call =
    typed &&
    `
    return _tower(${listOf(typed.x)}, ${listOf(typed.z)})


def _tower(x, z):`;
  const zCheck = `
    if v[base].size != ${size}:
        raise ValueError(base + " must be ${size === 1 ? 'a scalar' : 'made of scalars'}")`;
  return `"""Written by Tower Tycoon."""

import cvxpy as cp
import numpy as np


def _vector(e):
    return cp.hstack(e if isinstance(e, (list, tuple)) else [e])


def power_cone(${parameters}):
    """${documented(statement(tower, model, options)).trimStart()}

${documented(usage)}

        constraints, recovered_dual = power_cone(${parameters})
        cp.Problem(objective, constraints + others).solve()
        s, t = recovered_dual()

    s and t are arrays, with one entry for each of x and of z. They satisfy
    ${dualCone(model)}.
    """${call ?? ''}
    inputs = ${listOf(model.inputs.map((variable) => quote(model.names.get(variable)!)))}
    base = ${quote(model.names.get(model.base)!)}
    table = [
${indented(tableOf(model, quote), 2)}
    ]

    x = _vector(x)
    if x.shape != (${k},):
        raise ValueError("${typed ? 'each factor must be a scalar' : `x must be a vector of length ${k}`}")
    v = {name: x[i : i + 1] for i, name in enumerate(inputs)}
    v[base] = _vector(z)${mayBeVector ? '' : zCheck}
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
        return np.concatenate([total[name] for name in inputs]), total[base]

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
