// Range search on a line: a balanced tree finds the first value, and a thread through its leaves gives the rest.

interface Leaf {
  value: number;
  index: number;
  next?: Leaf;
}

/** Every value on the left is at most `split`, and every value on the right at least `split`. */
interface Fork {
  /** The greatest value on the left. */
  split: number;
  left: Leaf | Fork;
  right: Leaf | Fork;
}

function treeOver(leaves: readonly Leaf[], from: number, to: number): Leaf | Fork {
  if (to - from === 1) return leaves[from];
  const middle = (from + to) >> 1;
  return { split: leaves[middle - 1].value, left: treeOver(leaves, from, middle), right: treeOver(leaves, middle, to) };
}

/** The leftmost leaf whose value is at least `low`. If there is one, it stays below the current node. */
function firstFrom(root: Leaf | Fork, low: number): Leaf | undefined {
  let node = root;
  while ("split" in node) node = low <= node.split ? node.left : node.right;
  return node.value >= low ? node : undefined;
}

/** O(n log n) to build, O(n) memory, and O(log n + k) to list the indices of the k values in a closed range. */
export function threadedTree(values: readonly number[]): { query(low: number, high: number): number[] } {
  const leaves = values.map((value, index): Leaf => ({ value, index })).sort((a, b) => a.value - b.value);
  for (let at = 1; at < leaves.length; at++) leaves[at - 1].next = leaves[at];
  const root = treeOver(leaves, 0, leaves.length);
  return {
    query(low, high) {
      const found: number[] = [];
      for (let leaf = firstFrom(root, low); leaf && leaf.value <= high; leaf = leaf.next) found.push(leaf.index);
      return found;
    },
  };
}
