// O(n) a call: every point is tested.
export function build(points: number[][]): { query(box: number[]): number[] } {
  const d = points[0].length;
  return {
    query(box) {
      const hits: number[] = [];
      for (let id = 0; id < points.length; id++) {
        let axis = 0;
        while (axis < d && box[axis] <= points[id][axis] && points[id][axis] <= box[d + axis]) axis++;
        if (axis === d) hits.push(id);
      }
      return hits;
    },
  };
}
