import type { Figure, Mark, Position, Role } from "../../../checkers/kit/figure.ts";
import { drawGrid } from "./grid.ts";
import { drawLabels, type Edge, type Label } from "./labels.ts";
import { type Extent, extentOf, isSpatial, positionsOf } from "./marks.ts";
import { element, type Pixel, pathThrough } from "./markup.ts";
import { type Camera, DEFAULT_CAMERA, drawTripod, project } from "./space.ts";
import { along, Viewport } from "./viewport.ts";

export interface FigureOptions {
  /** What a screen reader calls the picture. */
  name: string;
  width?: number;
  maxHeight?: number;
  /** What to fit into view, in place of the figure's own extent. */
  extent?: Extent;
  /** For figures in space. */
  camera?: Camera;
}

const TONES = 8;
const PAINT_ORDER: readonly Role[] = ["guide", "input", "query", "answer", "fault"];
const RADIUS: Record<Role, number> = { guide: 2.5, input: 3.5, query: 4.5, answer: 4.5, fault: 7.5 };

const classesOf = ({ role, tone }: Mark): string =>
  `role-${role}${tone === undefined ? "" : ` tone-${((tone % TONES) + TONES) % TONES}`}`;

function arrowHead(from: Pixel, to: Pixel): string {
  const angle = Math.atan2(from[1] - to[1], from[0] - to[0]);
  const barb = (turn: number): Pixel => [to[0] + 11 * Math.cos(angle + turn), to[1] + 11 * Math.sin(angle + turn)];
  return pathThrough([barb(0.4), to, barb(-0.4)]);
}

interface Drawn {
  markup: string;
  /** Where its label belongs. */
  anchor: Pixel;
  placement: Label["placement"];
}

function drawMark(mark: Mark, viewport: Viewport, dotScale: number): Drawn | undefined {
  const place = (position: Position): Pixel => viewport.toPixel(position);
  const path = (kind: string, d: string): string => element("path", { class: `${kind} ${classesOf(mark)}`, d });
  const disc = (kind: string, [cx, cy]: Pixel, r: number): string =>
    element("circle", { class: `${kind} ${classesOf(mark)}`, cx, cy, r });
  switch (mark.kind) {
    case "text":
      return { markup: "", anchor: place(mark.at), placement: "fixed" };
    case "point": {
      const radius = RADIUS[mark.role] * (mark.role === "fault" ? 1 : dotScale);
      return { markup: disc("dot", place(mark.at), radius), anchor: place(mark.at), placement: "beside" };
    }
    case "segment":
    case "arrow": {
      const [from, to] = [place(mark.from), place(mark.to)];
      const d = pathThrough([from, to]) + (mark.kind === "arrow" ? arrowHead(from, to) : "");
      return { markup: path("stroke", d), anchor: along(from, to, 0.5), placement: "beside" };
    }
    case "ray":
    case "line": {
      const ends = viewport.clip(place(mark.from), place(mark.to), mark.kind);
      return ends && { markup: path("stroke", pathThrough(ends)), anchor: along(...ends, 0.88), placement: "beside" };
    }
    case "path": {
      const through = mark.through.map(place);
      if (through.length === 0) return undefined;
      const anchor = along(through[(through.length - 1) >> 1], through[through.length >> 1], 0.5);
      return { markup: path("stroke", pathThrough(through)), anchor, placement: "beside" };
    }
    case "polygon": {
      const rings = [mark.corners, ...(mark.holes ?? [])].filter((ring) => ring.length > 0);
      if (mark.corners.length === 0) return undefined;
      const mean = (axis: number): number => mark.corners.reduce((sum, at) => sum + at[axis], 0) / mark.corners.length;
      const d = rings.map((ring) => `${pathThrough(ring.map(place))}Z`).join("");
      return { markup: path("area", d), anchor: place([mean(0), mean(1)]), placement: "inside" };
    }
    case "circle": {
      const [centre, radius] = [place(mark.centre), mark.radius * viewport.scale];
      const anchor: Pixel = [centre[0] + radius * Math.SQRT1_2, centre[1] - radius * Math.SQRT1_2];
      return { markup: disc("ring", centre, radius), anchor, placement: "beside" };
    }
  }
}

/** The straight pieces of a mark, which labels keep clear of. */
function edgesOf(mark: Mark, viewport: Viewport): Edge[] {
  const chains =
    mark.kind === "polygon"
      ? [mark.corners, ...(mark.holes ?? [])].map((ring) => [...ring, ...ring.slice(0, 1)])
      : [positionsOf(mark)];
  return chains.flatMap((chain) =>
    chain.slice(1).map((to, index): Edge => [viewport.toPixel(chain[index]), viewport.toPixel(to)]),
  );
}

/** Areas lie under lines, and lines under points. In space, areas keep their order by depth. */
function layerOf(mark: Mark, spatial: boolean): number {
  const role = PAINT_ORDER.indexOf(mark.role);
  if (mark.kind === "polygon") return spatial ? 0 : role;
  return (mark.kind === "point" ? 20 : 10) + role;
}

export const viewportFor = (extent: Extent, { width = 440, maxHeight = 340 }: FigureOptions): Viewport =>
  new Viewport(extent, width, maxHeight);

/** The SVG of a figure that is known to be well formed. `renderFigure` checks first. */
export function drawFigure(original: Figure, options: FigureOptions): string {
  const spatial = isSpatial(original);
  const camera = options.camera ?? DEFAULT_CAMERA;
  const whole = options.extent ?? extentOf(original);
  const { figure, extent } = spatial ? project(original, whole, camera) : { figure: original, extent: whole };
  const viewport = viewportFor(extent, options);
  const dots = figure.flatMap((mark) => (mark.kind === "point" ? [viewport.toPixel(mark.at)] : []));

  const labels: Label[] = [];
  const marks = figure
    .toSorted((a, b) => layerOf(a, spatial) - layerOf(b, spatial))
    .map((mark) => {
      const drawn = drawMark(mark, viewport, dots.length > 150 ? 0.6 : 1);
      if (drawn && mark.label) {
        const { anchor: at, placement } = drawn;
        labels.push({ text: mark.label, at, role: mark.role, classes: classesOf(mark), placement });
      }
      return drawn?.markup ?? "";
    });

  const { width, height } = viewport;
  const edges = figure.flatMap((mark) => edgesOf(mark, viewport));
  const isDiagram = original.some(({ diagram }) => diagram);
  const backdrop = isDiagram ? "" : spatial ? drawTripod(camera, height) : drawGrid(viewport);
  const attributes = {
    class: spatial ? "figure spatial" : "figure",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
    "aria-label": spatial ? `${options.name}. Drag it or press the arrow keys to turn it.` : options.name,
    // The browser redraws a figure in space from this as the reader turns it.
    ...(spatial && { tabindex: 0, "data-scene": JSON.stringify({ figure: original, options }) }),
  };
  return element("svg", attributes, backdrop + marks.join("") + drawLabels(labels, dots, edges, viewport));
}
