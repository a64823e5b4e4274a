import type { Compare } from "./types.ts";

interface Node<T> {
  item: T;
  left: Node<T> | null;
  right: Node<T> | null;
  height: number;
}

/**
 * A set kept in the order of `compare`, as an AVL tree. Every operation but iteration takes O(log n).
 * `compare` may change over time, as a sweep line's does, while it keeps the order of the items in the set.
 * Its first argument is always the item being added, deleted or looked for.
 */
export class SortedSet<T> implements Iterable<T> {
  private root: Node<T> | null = null;
  private count = 0;
  private readonly compare: Compare<T>;

  constructor(compare: Compare<T>, items: Iterable<T> = []) {
    this.compare = compare;
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.count;
  }

  /** Adds the item unless an equal one is there. Tells whether it did. */
  add(item: T): boolean {
    const before = this.count;
    this.root = this.insert(this.root, item);
    return this.count > before;
  }

  /** Removes the item equal to this one. Tells whether there was one. */
  delete(item: T): boolean {
    const before = this.count;
    this.root = this.remove(this.root, item);
    return this.count < before;
  }

  has(item: T): boolean {
    let node = this.root;
    while (node) {
      const order = this.compare(item, node.item);
      if (order === 0) return true;
      node = order < 0 ? node.left : node.right;
    }
    return false;
  }

  first(): T | undefined {
    return this.firstWhere(() => true);
  }

  last(): T | undefined {
    return this.lastWhere(() => true);
  }

  /** The greatest item less than this one. */
  lower(item: T): T | undefined {
    return this.lastWhere((other) => this.compare(item, other) > 0);
  }

  /** The greatest item less than or equal to this one. */
  floor(item: T): T | undefined {
    return this.lastWhere((other) => this.compare(item, other) >= 0);
  }

  /** The least item greater than or equal to this one. */
  ceiling(item: T): T | undefined {
    return this.firstWhere((other) => this.compare(item, other) <= 0);
  }

  /** The least item greater than this one. */
  higher(item: T): T | undefined {
    return this.firstWhere((other) => this.compare(item, other) < 0);
  }

  /** The first item that passes `test`, which must fail on a prefix of the set and pass on the rest. */
  firstWhere(test: (item: T) => boolean): T | undefined {
    let found: T | undefined;
    let node = this.root;
    while (node) {
      if (test(node.item)) {
        found = node.item;
        node = node.left;
      } else node = node.right;
    }
    return found;
  }

  /** The last item that passes `test`, which must pass on a prefix of the set and fail on the rest. */
  lastWhere(test: (item: T) => boolean): T | undefined {
    let found: T | undefined;
    let node = this.root;
    while (node) {
      if (test(node.item)) {
        found = node.item;
        node = node.right;
      } else node = node.left;
    }
    return found;
  }

  /** The items in order. Don't change the set meanwhile. */
  *[Symbol.iterator](): Iterator<T> {
    const above: Node<T>[] = [];
    let node = this.root;
    for (;;) {
      for (; node; node = node.left) above.push(node);
      const next = above.pop();
      if (!next) return;
      yield next.item;
      node = next.right;
    }
  }

  private insert(node: Node<T> | null, item: T): Node<T> {
    if (!node) {
      this.count++;
      return { item, left: null, right: null, height: 1 };
    }
    const order = this.compare(item, node.item);
    if (order < 0) node.left = this.insert(node.left, item);
    else if (order > 0) node.right = this.insert(node.right, item);
    return rebalance(node);
  }

  private remove(node: Node<T> | null, item: T): Node<T> | null {
    if (!node) return null;
    const order = this.compare(item, node.item);
    if (order < 0) node.left = this.remove(node.left, item);
    else if (order > 0) node.right = this.remove(node.right, item);
    else {
      this.count--;
      if (!node.left || !node.right) return node.left ?? node.right;
      node.right = moveLeastInto(node, node.right);
    }
    return rebalance(node);
  }
}

/** Takes the least item out of the subtree and stores it in `target`. */
function moveLeastInto<T>(target: Node<T>, node: Node<T>): Node<T> | null {
  if (!node.left) {
    target.item = node.item;
    return node.right;
  }
  node.left = moveLeastInto(target, node.left);
  return rebalance(node);
}

/** Restores the invariant that the heights of a node's subtrees differ by at most one. */
function rebalance<T>(node: Node<T>): Node<T> {
  const { left, right } = node;
  const lean = (left ? left.height : 0) - (right ? right.height : 0);
  if (left && lean > 1) {
    const zigzag = left.right && left.right.height > (left.left?.height ?? 0);
    return raiseLeft(node, zigzag ? raiseRight(left, left.right as Node<T>) : left);
  }
  if (right && lean < -1) {
    const zigzag = right.left && right.left.height > (right.right?.height ?? 0);
    return raiseRight(node, zigzag ? raiseLeft(right, right.left as Node<T>) : right);
  }
  return measure(node);
}

function raiseLeft<T>(node: Node<T>, left: Node<T>): Node<T> {
  node.left = left.right;
  left.right = measure(node);
  return measure(left);
}

function raiseRight<T>(node: Node<T>, right: Node<T>): Node<T> {
  node.right = right.left;
  right.left = measure(node);
  return measure(right);
}

function measure<T>(node: Node<T>): Node<T> {
  node.height = 1 + Math.max(node.left ? node.left.height : 0, node.right ? node.right.height : 0);
  return node;
}
