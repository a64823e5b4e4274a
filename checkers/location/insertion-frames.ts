// The reference's insertions as a figure in steps: the map on the left, and its search DAG on the right.
import type { Point, Segment } from "../../reference/library/types.ts";
import { type Node, nodesOf, search, startOf, type Trapezoid } from "../../reference/location/search-dag.ts";
import { type Span, spanOf } from "../../reference/location/spans.ts";
import { buildMap, sidesOf, TrapezoidalMap } from "../../reference/location/trapezoidal-map.ts";
import { draw, type Figure, type Frame, type Role } from "../kit/figure.ts";
import { drawDag, heightOf } from "./dag-view.ts";
import { MapView } from "./map-view.ts";

/** The tones that look like these roles. A tinted guide keeps its walls dashed, unlike the segments. */
const TONES: Partial<Record<Role, number>> = { answer: 0, query: 1 };

const listed = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];

/** Trapezoids get letters as they appear. An endpoint is named after the first segment that has it. */
class Names {
  private readonly letters = new Map<Trapezoid, string>();
  private readonly ends = new Map<string, string>();

  constructor(spans: readonly Span[]) {
    for (const { index, left, right } of spans.toReversed()) {
      this.ends.set(String(left), `p${index}`).set(String(right), `q${index}`);
    }
  }

  trapezoid(trapezoid: Trapezoid): string {
    const letter = this.letters.get(trapezoid) ?? String.fromCharCode(65 + this.letters.size);
    this.letters.set(trapezoid, letter);
    return letter;
  }

  point(point: Point): string {
    return this.ends.get(String(point)) ?? "";
  }

  node({ content }: Node): string {
    if (content.kind === "leaf") return this.trapezoid(content.trapezoid);
    return content.kind === "x" ? this.point(content.point) : `s${content.span.index}`;
  }
}

/** The empty map, then two frames for each segment: the trapezoids that it crosses, and what replaces them. */
export function insertionFrames(segments: readonly Segment[]): Frame[] {
  const spans = segments.map(spanOf);
  const [map, view, names] = [new TrapezoidalMap(), new MapView(segments), new Names(spans)];
  const rowCount = heightOf(buildMap(segments, [...segments.keys()]).root) + 1;

  /** Shows the first `count` segments, and gives `role` to the last of them and to the nodes in `stressed`. */
  function panels(count: number, stressed: ReadonlySet<Node>, role: Role): Figure[] {
    const areas = [...map.trapezoids].map((trapezoid) => {
      const area = view.trapezoid(sidesOf(trapezoid), "guide", names.trapezoid(trapezoid));
      return stressed.has(trapezoid.leaf) ? { ...area, tone: TONES[role] } : area;
    });
    const lines = spans
      .slice(0, count)
      .flatMap(({ index, left, right }) => [
        draw.segment(left, right, index === count - 1 ? role : "input", `s${index}`),
        ...[left, right].map((end) => draw.point(end, "input", names.point(end))),
      ]);
    const roleOf = (node: Node): Role => (stressed.has(node) ? role : "input");
    return [[...areas, ...lines], drawDag(map.root, (node) => names.node(node), roleOf, rowCount)];
  }

  function find(span: Span): Frame {
    const { path } = search(map.root, startOf(span));
    const crossed = map.follow(span);
    const [first, ...rest] = crossed.map((trapezoid) => names.trapezoid(trapezoid));
    const asks = path.length > 0 ? `asks ${listed(path.map((node) => names.node(node)))}, and ` : "";
    const walk =
      rest.length > 0 ? `The walk to the right goes on into ${listed(rest)}.` : "The segment ends there too.";
    return {
      caption: `Find s${span.index}. The search for its start ${asks}ends in ${first}. ${walk}`,
      panels: panels(span.index + 1, new Set([...path, ...crossed.map(({ leaf }) => leaf)]), "query"),
    };
  }

  function insert(span: Span): Frame {
    const crossed = map.follow(span);
    map.insert(span);
    const grown = new Set(crossed.flatMap(({ leaf }) => [...nodesOf(leaf)]));
    const made = [...map.trapezoids].filter(({ leaf }) => grown.has(leaf));
    const [gone, come] = [crossed, made].map((list) => listed(list.map((trapezoid) => names.trapezoid(trapezoid))));
    const totals = `${map.trapezoids.size} trapezoids, and the DAG ${nodesOf(map.root).size} nodes`;
    return {
      caption: `Insert s${span.index}. ${come} replace ${gone}. The map now has ${totals}.`,
      panels: panels(span.index + 1, grown, "answer"),
    };
  }

  const caption = "At first the whole plane is one trapezoid, and the DAG is its leaf.";
  return [{ caption, panels: panels(0, new Set(), "input") }, ...spans.flatMap((span) => [find(span), insert(span)])];
}
