import { gcdOfNumbers, halvings } from '../numbers.ts';
import { MAX_NODES, MAX_SUM } from './packed-graph.ts';

// A set of weights is keyed by two sums of random codes, one for each weight (Zobrist hashing). That needs
// no sorting, and joining two weights changes the key in one step. No bound rests on a look-up here: the
// table steers the search, and the generator's use of it is checked against independent counts.
const SLOT_CODES = new Int32Array(MAX_SUM + 1);
const CHECK_CODES = new Int32Array(MAX_SUM + 1);
const COST_BITS = 15;
for (let i = 0, code = 20_170_522n; i <= MAX_SUM; i++) {
  // Squaring modulo a prime, because sums of a linear generator's numbers collide.
  code = (code * code + 1n) % (2n ** 64n - 59n);
  SLOT_CODES[i] = Number(code >> 32n);
  CHECK_CODES[i] = Number(BigInt.asIntN(32, code)) & ~COST_BITS;
}

/** One bit for each prime factor up to 127, the largest that two weights here can share. */
const PRIMES_OF = new Int32Array(MAX_SUM + 1);
for (let prime = 2, bit = 1; prime < MAX_SUM / 2; prime++) {
  if (PRIMES_OF[prime] !== 0) continue;
  for (let multiple = prime; multiple <= MAX_SUM; multiple += prime) PRIMES_OF[multiple] |= bit;
  bit <<= 1;
}

function keyOf(codes: Int32Array, weights: ArrayLike<number>, k: number): number {
  let key = 0;
  for (let i = 0; i < k; i++) key = (key + codes[weights[i] | 0]) | 0;
  return key;
}

/** Two cells a key, in a table that is at most half full. */
const CELLS_PER_KEY = 4;
/** About this many α are the groupings of each pattern in the atlas. */
const GROUPINGS_PER_PATTERN = 10;

/** An open-addressed map from sets of weights to costs: a Map of two million keys is many times slower. */
export class KeyedCosts {
  /** Pairs of a slot key, and a check key with the cost in its low bits. */
  private cells = new Int32Array(256);
  private size = 0;

  /** The cost of the first k weights, or 0 if absent. */
  get(weights: ArrayLike<number>, k: number): number {
    return this.getByKey(keyOf(SLOT_CODES, weights, k), keyOf(CHECK_CODES, weights, k));
  }

  getByKey(slot: number, check: number): number {
    return this.cells[this.find(slot, check) + 1] & COST_BITS;
  }

  /** Records the cost, and returns true, unless one as low is known. */
  lower(weights: ArrayLike<number>, k: number, cost: number): boolean {
    return this.lowerByKey(keyOf(SLOT_CODES, weights, k), keyOf(CHECK_CODES, weights, k), cost);
  }

  lowerByKey(slot: number, check: number, cost: number): boolean {
    const at = this.find(slot, check);
    const known = this.cells[at + 1] & COST_BITS;
    if (known !== 0 && known <= cost) return false;
    this.cells[at] = slot;
    this.cells[at + 1] = check | cost;
    if (known === 0) {
      this.size++;
      if (this.size * CELLS_PER_KEY > this.cells.length) this.resize(this.cells.length * 2);
    }
    return true;
  }

  /** Makes room for this many more keys at once, which spares moving the others again and again. */
  reserve(keys: number): void {
    const length = 2 ** halvings((this.size + keys) * CELLS_PER_KEY);
    if (length > this.cells.length) this.resize(length);
  }

  count(cost: number): number {
    return this.cells.reduce(
      (count, cell, at) => count + Number(at % 2 === 1 && (cell & COST_BITS) === cost),
      0,
    );
  }

  private find(slot: number, check: number): number {
    const { cells } = this;
    const mask = cells.length - 2;
    let at = slot & mask;
    while (cells[at + 1] !== 0 && (cells[at] !== slot || (cells[at + 1] & ~COST_BITS) !== check))
      at = (at + 2) & mask;
    return at;
  }

  private resize(length: number): void {
    const old = this.cells;
    this.cells = new Int32Array(length);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      const at = this.find(old[from], old[from + 1] & ~COST_BITS);
      this.cells[at] = old[from];
      this.cells[at + 1] = old[from + 1];
    }
  }
}

/** The fewest cones for each coprime α, closed under grouping: exits can always be merged for free. */
export class CostTable {
  private readonly bySum = Array.from({ length: MAX_SUM + 1 }, () => new KeyedCosts());
  private readonly scratch = Array.from({ length: MAX_NODES + 2 }, () => new Int32Array(MAX_NODES + 1));

  /** The cost of the first k weights, or 0 if absent. */
  get(weights: ArrayLike<number>, k: number, total: number): number {
    return this.bySum[total].get(weights, k);
  }

  /** Adds the first k weights and all their groupings. False if they were there, at this cost or less. */
  add(pattern: ArrayLike<number>, k: number, cost: number): boolean {
    let total = 0;
    for (let i = 0; i < k; i++) total += this.scratch[k][i] = pattern[i];
    return this.insert(k, total, cost);
  }

  reserve(total: number, patterns: number): void {
    this.bySum[total].reserve(patterns * GROUPINGS_PER_PATTERN);
  }

  count(cost: number): number {
    return this.bySum.reduce((count, costs) => count + costs.count(cost), 0);
  }

  private insert(k: number, unreducedTotal: number, cost: number): boolean {
    const weights = this.scratch[k];
    let primes = PRIMES_OF[unreducedTotal];
    for (let i = 0; i < k; i++) primes &= PRIMES_OF[weights[i]];
    let total = unreducedTotal;
    if (primes !== 0) {
      const factor = weights.subarray(0, k).reduce((a, b) => gcdOfNumbers(a, b));
      for (let i = 0; i < k; i++) weights[i] /= factor;
      total = (total / factor) | 0;
    }
    const costs = this.bySum[total];
    const slot = keyOf(SLOT_CODES, weights, k);
    const check = keyOf(CHECK_CODES, weights, k);
    if (!costs.lowerByKey(slot, check, cost)) return false;

    const grouped = this.scratch[k - 1];
    for (let j = 1; j < k && k > 2; j++) {
      const b = weights[j];
      for (let i = 0; i < j; i++) {
        const a = weights[i];
        const known = costs.getByKey(
          (slot - SLOT_CODES[a] - SLOT_CODES[b] + SLOT_CODES[a + b]) | 0,
          (check - CHECK_CODES[a] - CHECK_CODES[b] + CHECK_CODES[a + b]) | 0,
        );
        if (known !== 0 && known <= cost) continue;
        for (let p = 0; p < k - 1; p++) grouped[p] = weights[p < j ? p : p + 1];
        grouped[i] = a + b;
        this.insert(k - 1, total, cost);
      }
    }
    return true;
  }
}
