// Half hulls in lists of sorted blocks, found by binary search and split at 2 sqrt(size). O(sqrt n) a call:
// points in convex position arriving in x order are spliced in at the front of a block in one of the halves.
import { orient2d } from "geojudge";

const compare = (a, b) => a[0] - b[0] || a[1] - b[1];

function firstWhere(items, test) {
  let lo = 0;
  let hi = items.length;
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (test(items[mid])) hi = mid;
    else lo = mid + 1;
  }
  return lo;
}

class Chain {
  blocks = [[]];
  size = 0;

  locate(p) {
    const b = Math.max(0, firstWhere(this.blocks, (block) => block.length > 0 && compare(block[0], p) > 0) - 1);
    return [b, firstWhere(this.blocks[b], (q) => compare(q, p) >= 0)];
  }

  around(p) {
    const [b, k] = this.locate(p);
    const block = this.blocks[b];
    const present = k < block.length && compare(block[k], p) === 0;
    return [block[k - 1] ?? this.blocks[b - 1]?.at(-1), block[present ? k + 1 : k] ?? this.blocks[b + 1]?.[0], present];
  }

  insert(p) {
    const [b, k] = this.locate(p);
    const block = this.blocks[b];
    block.splice(k, 0, p);
    this.size++;
    if (block.length > 2 * Math.sqrt(this.size)) this.blocks.splice(b + 1, 0, block.splice(block.length >> 1));
  }

  remove(p) {
    const [b, k] = this.locate(p);
    this.blocks[b].splice(k, 1);
    this.size--;
    if (this.blocks[b].length === 0 && this.size > 0) this.blocks.splice(b, 1);
  }
}

function extend(chain, p) {
  const [before, after, present] = chain.around(p);
  let left = before;
  let right = after;
  if (present || (left && right && orient2d(left, p, right) <= 0)) return;
  while (left) {
    const [further] = chain.around(left);
    if (!further || orient2d(further, left, p) > 0) break;
    chain.remove(left);
    left = further;
  }
  while (right) {
    const [, further] = chain.around(right);
    if (!further || orient2d(p, right, further) > 0) break;
    chain.remove(right);
    right = further;
  }
  chain.insert(p);
}

export function build() {
  const lower = new Chain();
  const upper = new Chain();
  return {
    add(p) {
      extend(lower, p);
      extend(upper, [-p[0], -p[1]]);
      return Math.max(1, lower.size + upper.size - 2);
    },
  };
}
