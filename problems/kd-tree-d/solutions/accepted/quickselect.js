// Expected O(n log n) to build, O(n^(1 - 1/d) + k) a call: quickselect moves each median to the middle of its run.

/** @param {number[][]} points */
export function build(points) {
  const d = points[0].length;
  const items = points.map((at, id) => ({ at, id }));

  /** @type {(first: number, last: number, axis: number) => void} */
  function organise(first, last, axis) {
    if (first >= last) return;
    const median = (first + last) >> 1;
    for (let lo = first, hi = last; lo < hi; ) {
      const pivot = items[lo + Math.floor(Math.random() * (hi - lo + 1))].at[axis];
      let [i, j] = [lo, hi];
      while (i <= j) {
        if (items[i].at[axis] < pivot) i++;
        else if (items[j].at[axis] > pivot) j--;
        else [items[i], items[j], i, j] = [items[j], items[i], i + 1, j - 1];
      }
      if (j < median) lo = i;
      if (median < i) hi = j;
    }
    organise(first, median - 1, (axis + 1) % d);
    organise(median + 1, last, (axis + 1) % d);
  }
  organise(0, items.length - 1, 0);

  return {
    /** @param {number[]} box */
    query(box) {
      const ids = [];
      const runs = [{ first: 0, last: items.length - 1, axis: 0 }];
      for (let run = runs.pop(); run; run = runs.pop()) {
        const { first, last, axis } = run;
        if (first > last) continue;
        const median = (first + last) >> 1;
        const { at, id } = items[median];
        if (at.every((value, a) => value >= box[a] && value <= box[d + a])) ids.push(id);
        if (at[axis] >= box[axis]) runs.push({ first, last: median - 1, axis: (axis + 1) % d });
        if (at[axis] <= box[d + axis]) runs.push({ first: median + 1, last, axis: (axis + 1) % d });
      }
      return ids;
    },
  };
}
