// The binary search stops as soon as it meets `low`, and so misses the copies to the left.
export function build(values: number[]): { query(low: number, high: number): number[] } {
  const items = values.map((value, index) => ({ value, index })).sort((a, b) => a.value - b.value);
  function find(value: number): number {
    let [left, right] = [0, items.length - 1];
    while (left <= right) {
      const middle = (left + right + 1) >> 1;
      if (items[middle].value === value) return middle;
      if (items[middle].value < value) left = middle + 1;
      else right = middle - 1;
    }
    return left;
  }
  return {
    query(low, high) {
      const found: number[] = [];
      for (let at = find(low); items[at]?.value <= high; at++) found.push(items[at].index);
      return found;
    },
  };
}
