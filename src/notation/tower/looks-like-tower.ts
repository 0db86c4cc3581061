// Kept apart from the reader, since the page asks this of every paste, and loads the reader only for a yes.

/** >=, ≤ or \geq. */
const SIGN = String.raw`(?:[<>]=|[≤≥⩽⩾≦≧]|\\[lg]eq?(?:slant|q)?(?![a-z]))`;
/** A sign with no lone 0 beside it: that of a b >= c^2, but not those of x >= 0 and 0 <= x. */
const CONE_SIGN = new RegExp(String.raw`(?<!(?<![\w.^])0 ?)${SIGN}(?! ?0(?![\d.]))`, 'g');
/** The objective of a model: "maximize x", "Min: x". */
const OBJECTIVE = /^[^\S\n]*(?:max|min)(?:imi[sz]e)?(?![\w(])/im;
/** Our JSON, "cones": [, or the heading of our text, "norm base, best:". */
const OUR_OUTPUT = /"cones"\s*:|\b(?:norm|simple) base, [\w-]+:/;
/** The first line of CBF, VER. */
const CBF = /^VER\b/m;

/** Whether a text is meant as a tower, rather than as one inequality, a model or a saved game. */
export const looksLikeTower = (text: string): boolean =>
  OUR_OUTPUT.test(text) ||
  (!OBJECTIVE.test(text) && !CBF.test(text) && (text.match(CONE_SIGN)?.length ?? 0) > 1);
