// JuMP's rotated cone is 2pq ≥ ‖x‖², so b goes in halved, and its dual comes out halved. Duals lie in the
// dual cone whether the problem is a minimum or a maximum.
import type { Goal, Tower } from '../../tower/tower.ts';
import type { Exporter, ExportOptions } from './exporter.ts';
import { dualCone, indented, listOf, modelOf, partsFor, statement, tableOf, type Kind } from './model.ts';
import { signatureOf } from './signature.ts';

/** Julia's keywords, the words that it reads as operators, and the first parameter. */
const RESERVED =
  `baremodule begin break catch ccall cglobal const continue do else elseif end export false finally
  for function global if import in isa let local macro module quote return struct true try using where while
  model`.split(/\s+/);

/** In a string of Julia's, $ would run code. */
const quote = (text: string): string => JSON.stringify(text).replaceAll('$', '\\$');

const LONGEST_STEM = 24;

/** add_power_cone_1_7_0f3a9c5e. The hash (FNV-1a) tells two towers for one α apart, and two inequalities. */
function ownName({ alpha }: Tower, content: string): string {
  let hash = 0x811c9dc5;
  for (const character of content) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193) >>> 0;
  return `add_power_cone_${alpha.join('_').slice(0, LONGEST_STEM)}_${hash.toString(16).padStart(8, '0')}`;
}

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

function write(tower: Tower, _goal?: Goal, options: ExportOptions = {}): string {
  const model = modelOf(tower, options);
  const { inequality } = options;
  const k = model.inputs.length;
  const mayBeVector = inequality ? inequality.vector : tower.base === 'norm';
  const size = inequality?.z.length ?? 1;
  const adders = partsFor(model, ADDERS);
  const table = tableOf(model, quote);
  const typed = inequality && signatureOf(inequality, RESERVED);
  const name = ownName(tower, JSON.stringify([table, typed, mayBeVector]));
  const parameters = `model, ${typed?.parameters.join(', ') ?? 'x, z'}`;
  const usage = typed?.usage ?? [
    `x is a vector of ${k} variables, affine expressions or numbers.`,
    `z is ${mayBeVector ? 'a scalar or a vector' : 'a scalar'}.`,
  ];
  const documented = (lines: readonly string[]) => lines.map((line) => quote(line).slice(1, -1)).join('\n');
  const call =
    typed &&
    `
    return _${name}!(model, ${listOf(typed.x)}, ${size === 1 ? typed.z[0] : listOf(typed.z)})
end

function _${name}!(model, x, z)`;
  const zCheck = `
    length(v[z_name]) == ${size} || throw(DimensionMismatch("$z_name must be a scalar"))`;
  return `# Written by Tower Tycoon.

using JuMP

"""
    ${name}!(${parameters})

${documented(statement(tower, model, options))}

${documented(usage)}

    recovered_dual = add_power_cone!(${parameters})
    optimize!(model)
    s, t = recovered_dual()

The short name serves a program that includes only one such file.
s and t are vectors, with one entry for each of x and of z. They satisfy
\`${dualCone(model)}\`.
"""
function ${name}!(${parameters})${call ?? ''}
    x_names = ${listOf(model.inputs.map((variable) => quote(model.names.get(variable)!)))}
    z_name = ${quote(model.names.get(model.base)!)}
    table = Any[
${indented(table, 2)}
    ]

    # A comprehension would take over the axes of a DenseAxisArray, which a Vector cannot have.
    affine(e) = e isa AbstractArray ? foldl(push!, e; init = AffExpr[]) : AffExpr[e]
    auxiliary() = affine(@variable(model))
    length(x) == ${k} || throw(DimensionMismatch("x must have length ${k}"))
    v = Dict(name => affine(entry) for (name, entry) in zip(x_names, affine(x)))
    v[z_name] = affine(z)${mayBeVector ? '' : zCheck}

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
        return [total[name][1] for name in x_names], total[z_name]
    end
    return recovered_dual
end

if !@isdefined(POWER_CONE_FUNCTIONS)
    const POWER_CONE_FUNCTIONS = Set{Function}()

    function add_power_cone!(arguments...)
        if length(POWER_CONE_FUNCTIONS) > 1
            error("Several towers are included. Call one of ", join(POWER_CONE_FUNCTIONS, ", "))
        end
        return first(POWER_CONE_FUNCTIONS)(arguments...)
    end
end
push!(POWER_CONE_FUNCTIONS, ${name}!)
`;
}

export const jump: Exporter = {
  name: 'jump',
  title: 'JuMP function',
  extension: 'jl',
  mediaType: 'text/x-julia',
  write,
};
