// Names for the cones that people want most: s ≥ |x|ᵖ, the p-norm and the geometric mean.

export interface Shortcut {
  readonly kind: 'power' | 'norm' | 'geomean';
  /** p, or the number of variables, as typed. */
  readonly argument: string;
}

const MAX_LENGTH = 200;

const FORMS: readonly (readonly [Shortcut['kind'], RegExp])[] = [
  ['power', /^(?:\| ?x ?\||abs\(x\)|x) ?(?:\^|\*\*)(.*)$/i],
  ['power', /^pow(?:er)?(?![a-z])(.*)$/i],
  ['power', /^p ?= ?([\d./]+)$/],
  ['norm', /^(?:‖x‖|\|\|x\|\||\\\|x\\\|)_?(.*)$/i],
  ['norm', /^(?:p[- ]?)?norm(?![a-z])(.*)$/i],
  ['norm', /^(?:[lℓ]_?(?![a-z]))?(.+?)[- ]?norm$/i],
  ['geomean', /^geo(?:metric)?[-_ ]?mean(?: of)?(.*)$/i],
];

export function shortcutIn(text: string): Shortcut | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const bare = text
    .replace(/^[a-z] ?(?:>=|≥|\\geq?) ?/i, '')
    .replace(
      /(?<=[|x])[⁰¹²³⁴-⁹]+$|(?<=[‖|])[₀-₉]+$/,
      (p) => `${/[₀-₉]/.test(p) ? '_' : '^'}${p.normalize('NFKC')}`,
    );
  for (const [kind, form] of FORMS) {
    const argument = form.exec(bare)?.[1].replace(/^[ ,:]*(?:[pnk]? ?=)?/i, '');
    if (argument !== undefined) return { kind, argument: argument.trim() };
  }
  return undefined;
}
