// The many ways to write one symbol, by hand, in code and in LaTeX.

const spelled = (table: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(table).flatMap(([symbol, spellings]) =>
      spellings.split(' ').map((spelling) => [spelling, symbol] as const),
    ),
  );

/** Each spelling, and the symbol that the parser knows it by. */
export const SYMBOLS = spelled({
  '+': '+ .+',
  '-': '- .- − – — ‐ ‑',
  '*': String.raw`* .* × · ⋅ ∗ ∙ • \cdot \times \ast`,
  '/': String.raw`/ ./ // ÷ ⁄ ∕ \over \div`,
  '^': '^ .^ ** ˆ',
  '%': String.raw`% \%`,
  '<=': String.raw`<= .<= =< ≤ .≤ ≦ ⩽ \le \leq \leqslant \leqq`,
  '>=': String.raw`>= .>= => ≥ .≥ ≧ ⩾ \ge \geq \geqslant \geqq`,
  '<': String.raw`< \lt`,
  '>': String.raw`> \gt`,
  '=': '= == .==',
  '≠': String.raw`≠ != ~= <> \ne \neq`,
  in: String.raw`∈ \in <In>`,
  '{': String.raw`{ \{`,
  '}': String.raw`} \}`,
  '|': String.raw`| ∣ \vert \lvert \rvert \mid`,
  '‖': String.raw`‖ ∥ \| \Vert \lVert \rVert`,
  '√': String.raw`√ \sqrt`,
  frac: String.raw`\frac \dfrac \tfrac \cfrac \sfrac \nicefrac`,
  '…': String.raw`… ⋯ ... \dots \ldots \cdots`,
});

/** LaTeX's commands for letters. */
export const LETTERS = spelled({
  α: 'alpha',
  β: 'beta',
  γ: 'gamma',
  δ: 'delta',
  ε: 'epsilon varepsilon',
  ζ: 'zeta',
  η: 'eta',
  θ: 'theta vartheta',
  ι: 'iota',
  κ: 'kappa',
  λ: 'lambda',
  μ: 'mu',
  ν: 'nu',
  ξ: 'xi',
  π: 'pi',
  ρ: 'rho varrho',
  σ: 'sigma',
  τ: 'tau',
  υ: 'upsilon',
  φ: 'phi varphi',
  χ: 'chi',
  ψ: 'psi',
  ω: 'omega',
  Γ: 'Gamma',
  Δ: 'Delta',
  Θ: 'Theta',
  Λ: 'Lambda',
  Ξ: 'Xi',
  Π: 'Pi',
  Σ: 'Sigma',
  Φ: 'Phi',
  Ψ: 'Psi',
  Ω: 'Omega',
  ℓ: 'ell',
  inf: 'infty',
});

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Functions that need no brackets, as in `sqrt 2` and `\ln x`. */
export const PREFIX_FUNCTIONS = words('sqrt cbrt exp ln log log2 log10 sin cos tan');

/** Names that are called, not multiplied, even when a space comes before their bracket. */
export const SPACED_FUNCTIONS = words('abs norm pnorm pow power geomean geo_mean max min sum');
