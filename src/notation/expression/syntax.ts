// The syntax tree of what people write, whichever notation they wrote it in.
import { InputError } from '../../cone/input-error.ts';
import { quoted } from '../../cone/quoted.ts';

/** A piece of the text that was read: `text` is `source.slice(from, to)`. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export interface Call extends Span {
  readonly kind: 'call';
  /** In lower case and without its module: `MOI.PowerCone` is `powercone`. */
  readonly name: string;
  readonly args: readonly Expression[];
  /** Arguments given by name, as in `norm(x, p=3)`. */
  readonly keywords: ReadonlyMap<string, Expression>;
}

/** `|x|` is a call of abs, `‖x‖ₚ` of norm, `√x` of sqrt and `\sqrt[3]{x}` of root(x, 3). `-x` is a sum of one. */
export type Expression =
  | Call
  | (Span & { readonly kind: 'number'; readonly digits: string; readonly percent?: boolean })
  /** `x₁` and `x_{1}` are both `x_1`, and `\alpha` is `α`. `x1`, `x[1]` and `x(1)` stay as they are. */
  | (Span & { readonly kind: 'name'; readonly name: string })
  | (Span & { readonly kind: 'sum'; readonly parts: readonly Summand[] })
  | (Span & { readonly kind: 'product'; readonly parts: readonly Multiplicand[] })
  | (Span & { readonly kind: 'power'; readonly base: Expression; readonly exponent: Expression })
  | (Span & { readonly kind: 'list'; readonly items: readonly Expression[] });

export interface Summand {
  readonly negative: boolean;
  readonly operand: Expression;
}

export interface Multiplicand {
  readonly divides: boolean;
  readonly operand: Expression;
}

/** A strict sign is read as the weak one, and `==` as `=`. */
export type Sign = '<=' | '>=' | '=' | 'in';

/** `0 <= h <= 1` has three sides, and an expression alone has one. In `x, y >= 0`, the first is a list. */
export interface Statement extends Span {
  readonly sides: readonly Expression[];
  /** `signs[i]` stands between `sides[i]` and `sides[i + 1]`. */
  readonly signs: readonly Sign[];
  /** Whether any sign was typed as < or >. */
  readonly strict: boolean;
}

/** A mistake at a known place in the text. */
export class NotationError extends InputError {
  readonly span: Span;
  /** The message without the quotation that starts it. */
  readonly predicate: string;

  /** `predicate` continues a sentence that begins with the text at fault: "divides by zero." */
  constructor(span: Span, predicate: string) {
    super(`${quoted(span.text)} ${predicate}`);
    this.span = { from: span.from, to: span.to, text: span.text };
    this.predicate = predicate;
  }
}

/** Runs arithmetic, whose errors know no place, and blames `span` for them. */
export function at<T>(span: Span, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof NotationError))
      throw new NotationError(span, error.message);
    throw error;
  }
}
