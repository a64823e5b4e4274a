import { labelFace } from "geojudge/checkers/sweeps/face-label.ts";
import { drawFace, drawGraph, ringsOf } from "geojudge/checkers/sweeps/graph.ts";
import { draw, type Figure, type Frame, type Mark, type Role } from "geojudge/problem";
import { buildDcel, type Dcel, twin } from "geojudge/reference/subdivisions/dcel.ts";
import type { PlaneGraph } from "geojudge/reference/subdivisions/graph.ts";

/** An arrow along the middle of the edge, on the side of the half-edge's face. */
export function drawHalfEdge({ points, edges }: PlaneGraph, half: number, role: Role): Mark {
  const [[x1, y1], [x2, y2]] = [half, twin(half)].map((at) => points[edges[at >> 1][at & 1]]);
  const beside = (share: number): number[] => [
    x1 + share * (x2 - x1) - 0.03 * (y2 - y1),
    y1 + share * (y2 - y1) + 0.03 * (x2 - x1),
  ];
  return draw.arrow(beside(0.35), beside(0.65), role);
}

/** The graph, over those faces of the answer that can be traced. */
export function drawDcel({ points, edges }: PlaneGraph, answer?: Pick<Dcel, "next" | "faces">): Figure {
  const origin = edges.flat();
  const exists = (half: number | null): boolean => half !== null && half < origin.length;
  const { next = [], faces = [] } = answer ?? {};
  const closesUp = next.length === origin.length && next.every(exists) && new Set(next).size === next.length;
  const areas = faces.flatMap((face, tone) => {
    if (!closesUp || ![face.outer, ...face.holes].every(exists)) return [];
    const area = drawFace(points, { origin, next }, face, "answer").map((mark) => ({ ...mark, tone }));
    return [...area, ...labelFace(ringsOf(points, { origin, next }, face), `face ${tone}`, "answer")];
  });
  return [...areas, ...drawGraph(points, edges)];
}

/** Every half-edge as a numbered arrow. */
export function halfEdgeFrames(graph: PlaneGraph): Frame[] {
  const { next } = buildDcel(graph.points, graph.edges);
  const arrows = next.map((_, half): Mark => ({ ...drawHalfEdge(graph, half, "answer"), label: `h${half}` }));
  const caption = `The edges ${JSON.stringify(graph.edges)} have these half-edges, and next is ${JSON.stringify(next)}.`;
  return [{ caption: caption.replaceAll(",", ", "), panels: [[...drawGraph(graph.points, graph.edges), ...arrows]] }];
}
