// JuMP's rotated cone is 2pq ≥ ‖x‖², so b goes in halved, and its dual comes out halved. Duals lie in the
// dual cone whether the problem is a minimum or a maximum.
import type { Tower } from '../../tower/tower.ts';
import type { Exporter } from './exporter.ts';
import { dualCone, indented, modelOf, partsFor, statement, tableOf, type Kind } from './model.ts';

const ADDERS: Record<Kind, string> = {
  nonnegative: `function add_nonnegative(a)
    bound = @constraint(model, a in MOI.Nonnegatives(1))
    return () -> [dual(bound)]
end`,
  linear: `function add_linear(a, c)
    bound = @constraint(model, a - c in MOI.Nonnegatives(1))
    return () -> [dual(bound), -dual(bound)]
end`,
  quadratic: `function add_quadratic(a, c)
    cone = @constraint(model, vcat(a, c) in SecondOrderCone())
    return () -> [dual(cone)[1:1], dual(cone)[2:end]]
end`,
  rotated: `function add_rotated(a, b, c)
    cone = @constraint(model, vcat(a, 0.5 .* b, c) in RotatedSecondOrderCone())
    return () -> [dual(cone)[1:1], 0.5 .* dual(cone)[2:2], dual(cone)[3:end]]
end`,
  power: `function add_power(a, b, c, p)
    # PowerCone takes no vector as its base.
    base = length(c) == 1 ? c : auxiliary()
    cone = @constraint(model, vcat(a, b, base) in MOI.PowerCone(Float64(p)))
    if length(c) == 1
        return () -> [dual(cone)[1:1], dual(cone)[2:2], dual(cone)[3:3]]
    end
    bound = @constraint(model, vcat(base, c) in SecondOrderCone())
    return () -> [dual(cone)[1:1], dual(cone)[2:2], dual(bound)[2:end]]
end`,
};

function write(tower: Tower): string {
  const model = modelOf(tower);
  const k = tower.alpha.length;
  const isNorm = tower.base === 'norm';
  const adders = partsFor(model, ADDERS);
  const zCheck = `
    length(v["z"]) == 1 || throw(DimensionMismatch("z must be a scalar"))`;
  return `# Written by Tower Tycoon.

using JuMP

"""
    add_power_cone!(model, x, z)

${statement(tower).join('\n')}

x is a vector of ${k} variables, affine expressions or numbers.
z is ${isNorm ? 'a scalar or a vector' : 'a scalar'}.

    recovered_dual = add_power_cone!(model, x, z)
    optimize!(model)
    s, t = recovered_dual()

s and t are vectors, with one entry for each of x and of z. They satisfy
\`${dualCone(tower)}\`.
"""
function add_power_cone!(model, x, z)
    table = Any[
${indented(tableOf(tower, model), 2)}
    ]

    affine(e) = e isa AbstractArray ? AffExpr[entry for entry in e] : AffExpr[e]
    auxiliary() = affine(@variable(model))
    length(x) == ${k} || throw(DimensionMismatch("x must have length ${k}"))
    v = Dict("x$i" => affine(entry) for (i, entry) in enumerate(x))
    v["z"] = affine(z)${isNorm ? '' : zCheck}

    # Each of these returns a function for the duals of its arguments.
${indented(
  adders.flatMap(([, code]) => code.split('\n')),
  1,
)}

    adders = Dict{String,Function}(
${indented(
  adders.map(([kind]) => `"${kind}" => add_${kind},`),
  2,
)}
    )
    added = map(table) do row
        arguments = [get!(auxiliary, v, name) for name in row[2]]
        return row[2], adders[row[1]](arguments..., row[3:end]...)
    end

    function recovered_dual()
        # A variable's dual is the total of its duals in all the constraints.
        total = Dict(name => zeros(length(e)) for (name, e) in v)
        for (names, duals) in added, (name, y) in zip(names, duals())
            total[name] += y
        end
        return [total["x$i"][1] for i in 1:${k}], total["z"]
    end
    return recovered_dual
end
`;
}

export const jump: Exporter = {
  name: 'jump',
  title: 'JuMP function',
  extension: 'jl',
  mediaType: 'text/x-julia',
  write,
};
