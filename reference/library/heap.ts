import type { Compare } from "./types.ts";

/** A binary heap that hands out its least item first. `push` and `pop` take O(log n). */
export class Heap<T> {
  // Invariant: no item is less than its parent, and the parent of slot i is slot (i - 1) >> 1.
  private readonly items: T[];
  private readonly compare: Compare<T>;

  /** Takes O(n) for n initial items. */
  constructor(compare: Compare<T>, items: Iterable<T> = []) {
    this.compare = compare;
    this.items = [...items];
    for (let slot = (this.items.length >> 1) - 1; slot >= 0; slot--) this.sink(slot, this.items[slot]);
  }

  get size(): number {
    return this.items.length;
  }

  /** The least item, which stays in the heap. */
  peek(): T | undefined {
    return this.items[0];
  }

  push(item: T): void {
    const { items } = this;
    let slot = items.length;
    items.push(item);
    while (slot > 0 && this.compare(item, items[(slot - 1) >> 1]) < 0) {
      items[slot] = items[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    items[slot] = item;
  }

  /** Removes and returns the least item. */
  pop(): T | undefined {
    const least = this.items[0];
    const last = this.items.pop();
    if (this.items.length > 0) this.sink(0, last as T);
    return least;
  }

  private sink(from: number, item: T): void {
    const { items } = this;
    let slot = from;
    for (let child = 2 * slot + 1; child < items.length; child = 2 * slot + 1) {
      if (child + 1 < items.length && this.compare(items[child + 1], items[child]) < 0) child++;
      if (this.compare(items[child], item) >= 0) break;
      items[slot] = items[child];
      slot = child;
    }
    items[slot] = item;
  }
}
