// O(n log² n) to build: a sound tree of closures, but each node sorts its points to find their median.
type Search = (box: number[], into: number[]) => number[];

export function build(points: number[][]): { query(box: number[]): number[] } {
  const d = points[0].length;
  function searchOf(ids: number[], depth: number): Search {
    if (ids.length === 0) return (_, into) => into;
    const a = depth % d;
    const upper = ids.sort((i, j) => points[i][a] - points[j][a]).splice(ids.length >> 1);
    const [id, under, over] = [upper[0], searchOf(ids, depth + 1), searchOf(upper.slice(1), depth + 1)];
    return (box, into) => {
      if (!points[id].some((v, b) => v < box[b] || v > box[b + d])) into.push(id);
      if (box[a] <= points[id][a]) under(box, into);
      return points[id][a] <= box[a + d] ? over(box, into) : into;
    };
  }
  const search = searchOf([...points.keys()], 0);
  return { query: (box) => search(box, []) };
}
