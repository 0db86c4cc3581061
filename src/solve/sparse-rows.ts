/** A sparse matrix that grows row by row. It keeps no object for a row, so a million cost the collector nothing. */
export class SparseRows {
  private count = 0;
  private length = 0;
  private columns = new Uint32Array(16);
  private rows = new Uint32Array(16);
  private values = new Float64Array(16);

  /** Adds an entry to the row that is being written. */
  add(column: number, value: number): void {
    if (this.length === this.values.length) {
      this.columns = doubled(this.columns, Uint32Array);
      this.rows = doubled(this.rows, Uint32Array);
      this.values = doubled(this.values, Float64Array);
    }
    this.columns[this.length] = column;
    this.rows[this.length] = this.count;
    this.values[this.length++] = value;
  }

  endRow(): void {
    this.count++;
  }

  /** Writes Ax to `result`. */
  times(x: ArrayLike<number>, result: Float64Array): void {
    const { columns, rows, values, length } = this;
    result.fill(0);
    for (let at = 0; at < length; at++) result[rows[at]] += values[at] * x[columns[at]];
  }

  /** Writes Aᵀy to `result`. */
  transposedTimes(y: ArrayLike<number>, result: Float64Array): void {
    const { columns, rows, values, length } = this;
    result.fill(0);
    for (let at = 0; at < length; at++) result[columns[at]] += values[at] * y[rows[at]];
  }

  /** The sum of the squares in each of this many columns. */
  columnSquares(size: number): Float64Array {
    const sums = new Float64Array(size);
    for (let at = 0; at < this.length; at++) sums[this.columns[at]] += this.values[at] ** 2;
    return sums;
  }
}

function doubled<T extends Uint32Array | Float64Array>(old: T, Kind: new (length: number) => T): T {
  const larger = new Kind(2 * old.length);
  larger.set(old);
  return larger;
}
