// Maths as plain text, with Unicode digits below and above the line: "x₁ (cost − 2)³ ≥ ‖z‖⁴".
// Any of it may be the user's, so no character of it ever reaches TeX as a command.

const BELOW = '₀₁₂₃₄₅₆₇₈₉';
const ABOVE = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** K, cost, x_1, α₂ */
const SYMBOL = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*/gu;
/** The same or a number, and nothing else: cost, 1, 0.5 */
const ATOM = new RegExp(`^(?:${SYMBOL.source}|\\d+(?:\\.\\d+)?)$`, 'u');
/** A number such as 2.5e3, whose e is no symbol, or a symbol. */
const NUMBER_OR_SYMBOL = new RegExp(`(\\d[\\d.]*(?:[eE][-+]?\\d+)?)|${SYMBOL.source}`, 'gu');

const inDigits = (digits: string, alphabet: string): string =>
  Array.from(digits, (digit) => alphabet[Number(digit)]).join('');

/** u and 12 as u₁₂. */
export const indexed = (stem: string, index: number): string => stem + inDigits(String(index), BELOW);

/** x1 and x_1 as x₁. Any other symbol stays. */
export const subscripted = (symbol: string): string =>
  symbol.replace(/^(\p{L}+)_?(\d+)$/u, (_, stem: string, index: string) => stem + inDigits(index, BELOW));

/** x₁ and 12 as x₁¹². An exponent of 1 is left out. */
export const raised = (base: string, exponent: bigint): string =>
  exponent === 1n ? base : base + inDigits(String(exponent), ABOVE);

export const isSymbol = (text: string): boolean => ATOM.test(text);

export const symbolsIn = (text: string): string[] =>
  [...text.matchAll(NUMBER_OR_SYMBOL)].flatMap(([found, number]) => (number ? [] : [found]));

/** "x − a" and "(a) − (b)" get brackets, but "(x − a)" has its own. */
export function bracketed(text: string): string {
  let depth = 0;
  const closing = text.split('').findIndex((character) => {
    depth += Number(character === '(') - Number(character === ')');
    return depth <= 0;
  });
  return text.startsWith('(') && closing === text.length - 1 ? text : `(${text})`;
}

/** What was typed, as it is shown: "2*x_1 - a" is "2·x₁ − a". */
export function typeset(typed: string, withSubscripts: boolean): string {
  // Controls, and marks that turn the direction of writing, have no place in a line of maths.
  const line = typed.replace(/[\s\p{C}]+/gu, ' ').trim();
  const signed = line.replaceAll('-', '−').replaceAll('*', '·');
  if (!withSubscripts) return signed;
  return signed.replace(NUMBER_OR_SYMBOL, (found, number?: string) => number ?? subscripted(found));
}

export interface Run {
  readonly kind: 'letters' | 'below' | 'above' | 'other';
  /** Below and above the line, in ordinary digits. */
  readonly text: string;
}

const RUN = new RegExp(
  `([\\p{L}\\p{M}_]+)|([${BELOW}]+)|([${ABOVE}]+)|[^\\p{L}\\p{M}_${BELOW}${ABOVE}]+`,
  'gu',
);

/** "‖u₁₂‖³" is "‖", "u", "12" below, "‖", and "3" above. */
export const runsIn = (text: string): Run[] =>
  Array.from(text.matchAll(RUN), ([found, letters, below, above]) => {
    if (below || above) return { kind: below ? 'below' : 'above', text: found.normalize('NFKC') };
    return { kind: letters ? 'letters' : 'other', text: found };
  });

// prettier-ignore
const COMMANDS: Readonly<Record<string, string>> = {
  α: 'alpha', β: 'beta', γ: 'gamma', δ: 'delta', ε: 'varepsilon', ϵ: 'epsilon', ζ: 'zeta', η: 'eta', θ: 'theta',
  ϑ: 'vartheta', ι: 'iota', κ: 'kappa', λ: 'lambda', μ: 'mu', µ: 'mu', ν: 'nu', ξ: 'xi', π: 'pi', ρ: 'rho',
  σ: 'sigma', ς: 'varsigma', τ: 'tau', υ: 'upsilon', φ: 'varphi', ϕ: 'phi', χ: 'chi', ψ: 'psi', ω: 'omega',
  Γ: 'Gamma', Δ: 'Delta', Θ: 'Theta', Λ: 'Lambda', Ξ: 'Xi', Π: 'Pi', Σ: 'Sigma', Υ: 'Upsilon', Φ: 'Phi',
  Ψ: 'Psi', Ω: 'Omega', ℓ: 'ell', '·': 'cdot', '×': 'times', '≥': 'geq', '≤': 'leq', '…': 'dots', '⋯': 'cdots',
  '√': 'surd', '→': 'to', '\\': 'backslash', '^': 'wedge', '~': 'sim',
};

// prettier-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  '−': '-', '‖': '\\|', '′': '{}^{\\prime}', "'": '{}^{\\prime}', '"': '{}^{\\prime\\prime}', '`': '{}^{\\prime}',
  // These Greek letters look like Latin ones, and TeX has no names for them.
  Α: 'A', Β: 'B', Ε: 'E', Ζ: 'Z', Η: 'H', Ι: 'I', Κ: 'K', Μ: 'M', Ν: 'N', Ο: 'O', Ρ: 'P', Τ: 'T', Χ: 'X', ο: 'o',
};

function texOfCharacter(character: string): string {
  if (character in COMMANDS) return `{\\${COMMANDS[character]}}`;
  if (character in SPELLINGS) return SPELLINGS[character];
  if ('#$%&_{}'.includes(character)) return `\\${character}`;
  return character <= '~' ? character : `\\textit{${character}}`;
}

function texOfRun({ kind, text }: Run, before?: Run): string {
  // TeX allows one subscript and one exponent on each thing. After anything less plain they stand on "{}".
  const isPlain = kind === 'below' ? before?.kind === 'letters' : /[\p{L}\d)‖]$/u.test(before?.text ?? '');
  if (kind === 'below' || kind === 'above')
    return `${isPlain ? '' : '{}'}${kind === 'below' ? '_' : '^'}{${text}}`;
  const characters = [...text.normalize('NFC')];
  // A sign keeps its spacing only outside braces: {\geq} is "\geq ".
  const tex = characters.map(texOfCharacter).join('');
  if (kind === 'other') return tex.replace(/\{(\\(?:cdots?|times|geq|leq|to))\} ?/g, '$1 ');
  return characters.length > 1 ? `\\mathit{${tex}}` : tex;
}

/** For TeX's maths mode, or KaTeX. */
export const texOfMaths = (text: string): string =>
  runsIn(text)
    .map((run, i, runs) => texOfRun(run, runs[i - 1]))
    .join('');
