// O(n) to count: an interval only marks its two ends, and a count adds up all the marks before x.
class Marks {
  readonly steps: number[];

  constructor(n: number) {
    this.steps = Array(n + 1).fill(0);
  }

  insert([low, high]: number[], amount = 1): number[][] {
    this.steps[low] += amount;
    this.steps[high] -= amount;
    const nodes: number[][] = [];
    const descend = (begin: number, end: number): void => {
      const middle = Math.floor((begin + end) / 2);
      if (begin >= low && end <= high) nodes.push([begin, end]);
      else {
        if (low < middle) descend(begin, middle);
        if (high > middle) descend(middle, end);
      }
    };
    if (low < high) descend(0, this.steps.length - 1);
    return nodes;
  }

  delete(interval: number[]): number[][] {
    return this.insert(interval, -1);
  }

  count(x: number): number {
    let sum = 0;
    for (let at = 0; at <= x; at++) sum += this.steps[at];
    return sum;
  }
}

export const build = (n: number): Marks => new Marks(n);
