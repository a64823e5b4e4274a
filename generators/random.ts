/// <reference path="./seedrandom.d.ts" />
import alea from "seedrandom/lib/alea.js";

/** A generator's only source of chance. The same seed gives the same draws on every machine. */
export class Random {
  private readonly next: () => number;

  constructor(seed: string) {
    this.next = alea(seed).double;
  }

  /** Uniform in [0, 1). */
  real(): number {
    return this.next();
  }

  /** Uniform among the integers from low to high, both included. */
  integer(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** Normal, with mean 0 and deviation 1. */
  gaussian(): number {
    return Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.integer(0, items.length - 1)];
  }

  /** A shuffled copy. */
  shuffle<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.integer(0, i);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}

/** A list of `count` values, each made from its index. */
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** The sizes from, 2·from, 4·from and so on, up to `to`. */
export function doublings(from: number, to: number): number[] {
  const sizes: number[] = [];
  for (let size = from; size <= to; size *= 2) sizes.push(size);
  return sizes;
}
