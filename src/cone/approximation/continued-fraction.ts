export interface Convergent {
  readonly n: bigint;
  readonly d: bigint;
  /** For the number a/b, |a·d − b·n|: the error, in units of 1/(b·d). */
  readonly miss: bigint;
}

/** The convergents of a/b ≥ 0. The last is a/b itself. */
export function* convergents(a: bigint, b: bigint): Generator<Convergent> {
  let before: Convergent = { n: 0n, d: 1n, miss: a };
  let last: Convergent = { n: 1n, d: 0n, miss: b };
  while (last.miss > 0n) {
    const times = before.miss / last.miss;
    const n = before.n + times * last.n;
    const d = before.d + times * last.d;
    [before, last] = [last, { n, d, miss: before.miss - times * last.miss }];
    yield last;
  }
}
