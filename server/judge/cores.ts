/**
 * The cores that a judge may keep busy. Every job has one of its own, and may borrow those that no job needs.
 * A loan ends as soon as one does.
 */
export class Cores {
  private readonly count: number;
  private readonly loans = new Set<AbortController>();
  private occupied = 0;

  constructor(count: number) {
    this.count = count;
  }

  /** Never waits: whoever starts jobs limits how many run at once. */
  occupy(): Disposable {
    this.occupied++;
    const [oldest] = this.loans;
    if (this.idle < 0) oldest?.abort();
    return { [Symbol.dispose]: () => this.occupied-- };
  }

  /** An idle core, if there is one. Either side ends the loan by aborting it. */
  borrow(): AbortController | undefined {
    if (this.idle <= 0) return undefined;
    const loan = new AbortController();
    this.loans.add(loan);
    loan.signal.addEventListener("abort", () => this.loans.delete(loan));
    return loan;
  }

  private get idle(): number {
    return this.count - this.occupied - this.loans.size;
  }
}
