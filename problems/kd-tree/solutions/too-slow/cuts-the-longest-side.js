// O(n) a call: halves each cell across the longer side of its points' bounding box. Two close rows stay together.
export function build(points) {
  function make(orders) {
    const [low, high] = [0, -1].map((end) => orders.map((order, axis) => points[order.at(end)][axis]));
    if (orders[0].length === 1) return { low, high, index: orders[0][0] };
    const longer = orders[high[0] - low[0] >= high[1] - low[1] ? 0 : 1];
    const firstHalf = new Set(longer.slice(0, longer.length >> 1));
    const half = (isFirst) => make(orders.map((order) => order.filter((i) => firstHalf.has(i) === isFirst)));
    return { low, high, children: [half(true), half(false)] };
  }
  const root = make([0, 1].map((axis) => [...points.keys()].sort((i, j) => points[i][axis] - points[j][axis])));
  return {
    query([x1, y1, x2, y2]) {
      const found = [];
      const search = ({ low, high, index, children }) => {
        if (high[0] < x1 || x2 < low[0] || high[1] < y1 || y2 < low[1]) return;
        if (children) children.forEach(search);
        else found.push(index);
      };
      search(root);
      return found;
    },
  };
}
