// O(n² + k log n): cuts the borders by testing every pair of them, and only then sweeps over the pieces.
import { orient2d, type Point, SortedSet } from "geojudge";

type Border = { from: Point; to: Point; left: string; right: string };
type Face = { first: string; second: string; area: number; holes: number; same: Face | null };
type Edge = { a: Point; b: Point; map: string; upper: string; cuts: Vertex[] };
type Vertex = { x: bigint; y: bigint; w: bigint; pieces: Piece[]; ending: Piece[] };
type Piece = { edge: Edge; start: Vertex; end: Vertex; names: Record<string, string>; face: Face };

const sub = (p: Point, q: Point): Point => [p[0] - q[0], p[1] - q[1]];
const det = (u: Point, v: Point): number => u[0] * v[1] - u[1] * v[0];
const lexical = (p: Point, q: Point): number => p[0] - q[0] || p[1] - q[1];
const byX = (p: Vertex, q: Vertex): number => Number(p.x * q.w - q.x * p.w || p.y * q.w - q.y * p.w);
const flatter = (e: Edge, f: Edge): number => det(sub(f.b, f.a), sub(e.b, e.a));
const over = (v: Vertex, { a, b }: Edge): number =>
  Number(BigInt(b[0] - a[0]) * (v.y - BigInt(a[1]) * v.w) - BigInt(b[1] - a[1]) * (v.x - BigInt(a[0]) * v.w));
const root = (face: Face): Face => {
  face.same &&= root(face.same);
  return face.same ?? face;
};

export function solve(first: Border[], second: Border[]): object[] {
  const vertices = new SortedSet(byX);
  function between(p: Point, q = p, share = 0, whole = 1): Vertex {
    const [x, y] = [0, 1].map((i) => BigInt(p[i]) * BigInt(whole) + BigInt(q[i] - p[i]) * BigInt(share));
    const vertex: Vertex = { x, y, w: BigInt(whole), pieces: [], ending: [] };
    return vertices.add(vertex) ? vertex : (vertices.floor(vertex) as Vertex);
  }
  const edges = Object.entries({ first, second }).flatMap(([map, borders]) =>
    borders.map(({ from, to, left, right }): Edge => {
      const [a, b] = [from, to].sort(lexical);
      return { a, b, map, upper: a === from ? left : right, cuts: [between(a), between(b)] };
    }),
  );
  for (const e of edges) {
    for (const f of edges) {
      const [sideA, sideB] = [orient2d(e.a, e.b, f.a), orient2d(e.a, e.b, f.b)];
      if (sideA * sideB > 0) continue;
      for (const [side, end] of [[sideA, f.a] as const, [sideB, f.b] as const]) {
        if (side === 0 && lexical(e.a, end) < 0 && lexical(end, e.b) < 0) e.cuts.push(between(end));
      }
      const [u, v] = [det(sub(f.b, f.a), sub(e.a, f.a)), det(sub(f.b, f.a), sub(e.b, f.a))];
      if (sideA * sideB < 0 && u * v < 0) e.cuts.push(between(e.a, e.b, Math.abs(u), Math.abs(u - v)));
    }
  }

  const faces: Face[] = [{ first: "outside", second: "outside", area: 0, holes: 0, same: null }];
  for (const edge of edges) {
    const cuts = [...new Set(edge.cuts)].sort(byX);
    cuts.slice(1).forEach((end, i) => {
      const piece = { edge, start: cuts[i], end, names: { [edge.map]: edge.upper }, face: faces[0] };
      cuts[i].pieces.push(piece);
    });
  }

  const status = new SortedSet<Piece>((p, q) =>
    byX(p.start, q.start) < 0 ? -over(q.start, p.edge) : over(p.start, q.edge) || flatter(p.edge, q.edge),
  );
  for (const vertex of vertices) {
    for (const piece of vertex.ending) status.delete(piece);
    const low = root(status.lastWhere((piece) => over(vertex, piece.edge) > 0)?.face ?? faces[0]);
    let high = low;
    for (const { start, face } of vertex.ending.sort((p, q) => flatter(q.edge, p.edge))) {
      const [[x1, y1], [x2, y2]] = [start, vertex].map(({ x, y, w }) => [Number(x) / Number(w), Number(y) / Number(w)]);
      high.area += ((x2 - x1) * (y1 + y2)) / 2;
      high = root(face);
      high.area -= ((x2 - x1) * (y1 + y2)) / 2;
    }
    const fan = vertex.pieces.sort((p, q) => flatter(p.edge, q.edge));
    let face = low;
    fan.forEach((piece, i) => {
      face = { ...face, ...piece.names, area: 0, holes: 0 };
      if (piece.end === fan[i + 1]?.end) return;
      piece.face = i + 1 < fan.length ? faces[faces.push(face) - 1] : high;
      piece.end.ending.push(piece);
      status.add(piece);
    });
    if (fan.length > 0) continue;
    if (low === high) low.holes++;
    else [high.same, low.area, low.holes] = [low, low.area + high.area, low.holes + high.holes];
  }
  return faces.filter((face) => !face.same && face !== root(faces[0]));
}
