/** Limits how often something is done: a burst at once, and after that one for each interval that passes. */
export class Allowance {
  /** When all that has been spent will have come back. */
  private fullAt = 0;

  constructor(
    private readonly burst: number,
    private readonly interval: number,
  ) {}

  spend(): void {
    this.fullAt = Math.max(this.fullAt, performance.now()) + this.interval;
  }

  /** The milliseconds until one more may be spent. */
  delay(): number {
    return Math.max(0, this.fullAt - performance.now() - (this.burst - 1) * this.interval);
  }
}
