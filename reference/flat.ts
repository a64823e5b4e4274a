// Typed arrays for hot paths. Their numbers lie side by side in memory, where each `Point` is an object of its own.

/** One coordinate of every point. */
export function column(points: readonly (readonly number[])[], axis: number): Float64Array {
  const values = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) values[i] = points[i][axis];
  return values;
}

/** The values at these indices. */
export function permuted(values: Float64Array, order: Int32Array): Float64Array {
  const result = new Float64Array(order.length);
  for (let at = 0; at < order.length; at++) result[at] = values[order[at]];
  return result;
}

/** A copy with twice the room. Growing an array only in this way takes O(1) for each element. */
export function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}

/**
 * The indices in order of their keys, then of their `ties`, then of themselves. A merge sort, in O(n log n).
 * Invariant: `order` consists of sorted runs of `width` indices.
 */
export function orderOf(keys: Float64Array, ties: Float64Array = keys): Int32Array {
  const n = keys.length;
  let order = new Int32Array(n);
  let merged = new Int32Array(n);
  for (let index = 0; index < n; index++) order[index] = index;
  for (let width = 1; width < n; width *= 2) {
    for (let from = 0; from < n; from += 2 * width) {
      const middle = Math.min(from + width, n);
      const to = Math.min(middle + width, n);
      let left = from;
      let right = middle;
      let out = from;
      while (left < middle && right < to) {
        const i = order[left];
        const j = order[right];
        const rightComesFirst = keys[j] < keys[i] || (keys[j] === keys[i] && ties[j] < ties[i]);
        merged[out++] = rightComesFirst ? order[right++] : order[left++];
      }
      while (left < middle) merged[out++] = order[left++];
      while (right < to) merged[out++] = order[right++];
    }
    [order, merged] = [merged, order];
  }
  return order;
}
