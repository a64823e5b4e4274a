/** When every core has had a job, the next job is likely to be on its way from the queue. */
const CAUTION_MS = 100;

/**
 * The cores that a judge may keep busy. Every job has one of its own, and may borrow those that no job needs.
 * A loan ends as soon as one does.
 */
export class Cores {
  /** Called when there has been no job for a moment. */
  onRest: (() => void) | undefined;
  private readonly count: number;
  private readonly loans = new Set<AbortController>();
  private readonly cautionMs: number;
  private occupied = 0;
  private lendsFrom = 0;

  constructor(count: number, cautionMs = CAUTION_MS) {
    this.count = count;
    this.cautionMs = cautionMs;
  }

  /** Never waits: whoever starts jobs limits how many run at once. */
  occupy(): Disposable {
    this.occupied++;
    const [oldest] = this.loans;
    if (this.idle < 0) oldest?.abort();
    return {
      [Symbol.dispose]: () => {
        if (this.occupied-- >= this.count) this.lendsFrom = performance.now() + this.cautionMs;
        setTimeout(() => this.occupied === 0 && this.onRest?.(), this.cautionMs).unref();
      },
    };
  }

  /** An idle core, if there is one. Either side ends the loan by aborting it. */
  borrow(): AbortController | undefined {
    if (this.idle <= 0 || performance.now() < this.lendsFrom) return undefined;
    const loan = new AbortController();
    this.loans.add(loan);
    loan.signal.addEventListener("abort", () => this.loans.delete(loan));
    return loan;
  }

  private get idle(): number {
    return this.count - this.occupied - this.loans.size;
  }
}
