type Interval = [low: number, high: number];

/** Lists every node with its parent, and keeps every interval in a list. */
export function build(n: number): Record<"insert" | "delete", (interval: Interval) => Interval[]> & {
  count(x: number): number;
} {
  const nodes: { span: Interval; parent?: Interval }[] = [{ span: [0, n] }];
  for (const { span } of nodes) {
    const middle = Math.floor((span[0] + span[1]) / 2);
    if (span[1] - span[0] === 1) continue;
    nodes.push({ span: [span[0], middle], parent: span }, { span: [middle, span[1]], parent: span });
  }
  function canonical([low, high]: Interval): Interval[] {
    const fits = (span?: Interval): boolean => span !== undefined && low <= span[0] && span[1] <= high;
    return nodes.filter(({ span, parent }) => fits(span) && !fits(parent)).map(({ span }) => span);
  }
  const present: Interval[] = [];
  return {
    insert(interval) {
      present.push(interval);
      return canonical(interval);
    },
    delete(interval) {
      const at = present.findIndex((other) => other.join() === interval.join());
      present.splice(at, 1);
      return canonical(interval);
    },
    count: (x) => present.filter(([low, high]) => low <= x && x < high).length,
  };
}
