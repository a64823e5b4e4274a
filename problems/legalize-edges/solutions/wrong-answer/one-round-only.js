// Checks the edges round the new point, but not those that a flip exposes to it.
import { inCircle } from "geojudge";

export function build(points, triangles) {
  const apex = points.map(() => new Map());
  const add = (a, b, c) => {
    apex[a].set(b, c);
    apex[b].set(c, a);
    apex[c].set(a, b);
  };
  const isIllegal = (a, b) =>
    apex[a].has(b) &&
    apex[b].has(a) &&
    inCircle(points[a], points[b], points[apex[a].get(b)], points[apex[b].get(a)]) > 0;
  const flip = (a, b) => {
    const [c, d] = [apex[a].get(b), apex[b].get(a)];
    apex[a].delete(b);
    apex[b].delete(a);
    add(a, d, c);
    add(d, b, c);
    return [a, b];
  };
  for (const [a, b, c] of triangles) add(a, b, c);
  return {
    insert(point, [a, b, c]) {
      const p = points.push(point) - 1;
      apex.push(new Map());
      let rim;
      if (c === undefined) {
        const [left, right] = [apex[a].get(b), apex[b].get(a)];
        apex[a].delete(b);
        apex[b].delete(a);
        rim = [
          [b, left],
          [left, a],
          [a, right],
          [right, b],
        ].filter((edge) => !edge.includes(undefined));
      } else {
        const corners = apex[a].get(b) === c ? [a, b, c] : [b, a, c];
        rim = corners.map((corner, i) => [corner, corners[(i + 1) % 3]]);
      }
      for (const [from, to] of rim) add(from, to, p);
      return rim.filter(([from, to]) => isIllegal(from, to)).map(([from, to]) => flip(from, to));
    },
  };
}
