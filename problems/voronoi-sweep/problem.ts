import type { Point, Rect } from "geojudge";
import { validateDistinct } from "geojudge/checkers/non-crossing.ts";
import { checkCell } from "geojudge/checkers/voronoi/cells.ts";
import { boxAround } from "geojudge/checkers/voronoi/regions.ts";
import { times } from "geojudge/generators/random.ts";
import { hostileSiteLadders, siteLadders, siteTests } from "geojudge/generators/voronoi/site-tests.ts";
import { listed } from "geojudge/generators/voronoi/sites.ts";
import { batchProblem, draw, type Frame, invalid, type Random, shape, showPoint, wrong } from "geojudge/problem";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;
const TOLERANCE = 1e-6;
const WHOLE_RANGE: Rect = [-limits.coordinate, -limits.coordinate, limits.coordinate, limits.coordinate];

/** A box that the sites touch or nearly touch. */
function boxed(sites: Point[], random: Random): { sites: Point[]; box: Rect } {
  const tight = boxAround(sites);
  const margin = (side: number): number =>
    random.pick(tight[side % 2] === tight[2 + (side % 2)] ? [1, 2] : [0, 0, 1, 3]);
  const low = (side: number): number => Math.max(WHOLE_RANGE[side], tight[side] - margin(side));
  const high = (side: number): number => Math.min(WHOLE_RANGE[side], tight[side] + margin(side));
  return { sites, box: [low(0), low(1), high(2), high(3)] };
}

function validate(sites: Point[], [x1, y1, x2, y2]: Rect): void {
  validateDistinct(sites);
  if (x1 === x2 || y1 === y2) invalid("The box must have area.");
  const outside = sites.findIndex(([x, y]) => x < x1 || x > x2 || y < y1 || y > y2);
  if (outside >= 0) invalid(`Site ${outside} ${showPoint(sites[outside])} lies outside the box.`);
}

function beach(): Frame[] {
  const sites = listed("1,2 5,0 9,3 5,5 8,9");
  const at = (line: number, caption: string): Frame => {
    const heights = (x: number): number[] =>
      sites.filter(([, v]) => v < line).map(([u, v]) => (line + v) / 2 - (x - u) ** 2 / (2 * (line - v)));
    const arcs = times(241, (i) => i / 20 - 1).map((x) => [x, Math.max(...heights(x))]);
    const sweepLine = draw.segment([-1, line], [11, line], "query");
    return { caption, panels: [[sweepLine, draw.path(arcs, "answer"), ...draw.points(sites)]] };
  };
  return [
    at(4.6, "Three sites are below the sweep line, and each has an arc."),
    at(5.12, "The line has just passed site 3, whose narrow arc splits that of site 1."),
    at(8, "Both parts of the arc of site 1 have shrunk away. Each left a Voronoi vertex."),
  ];
}

const inWholeRange = (sites: Point[]): { sites: Point[]; box: Rect } => ({ sites, box: WHOLE_RANGE });
const { scattered, wheel } = siteLadders(limits.n, inWholeRange);

export default batchProblem({
  args: {
    sites: shape.list(shape.point(limits.coordinate), { min: 1, max: limits.n }),
    box: shape.rect(limits.coordinate),
  },
  answer: shape.list(shape.list(shape.tuple(shape.real(), shape.real()))),
  validate: ({ sites, box }) => validate(sites, box),
  parameters: ({ sites }) => ({ n: sites.length }),
  check({ sites, box }, cells, expected) {
    if (cells.length !== sites.length) wrong(`you give ${cells.length} cells for ${sites.length} sites`);
    const tolerance = TOLERANCE * Math.max(box[2] - box[0], box[3] - box[1]);
    for (const [site, cell] of cells.entries()) {
      checkCell(`site ${site} ${showPoint(sites[site])}`, cell, expected[site], tolerance);
    }
  },
  draw: ({ sites, box }, cells = []) => [
    draw.rect(box, "guide"),
    ...cells.map((cell, tone) => ({ ...draw.polygon(cell, "answer"), tone })),
    ...draw.points(sites),
  ],
  samples: [
    {
      input: { sites: listed("2,2 8,2 5,5"), box: [0, 0, 10, 8] },
      note: "The three cells meet at (5, 2). Each polygon may start at any corner.",
    },
    {
      input: { sites: listed("0,2 2,0 4,2 2,4"), box: [0, 0, 4, 4] },
      note: "Sites may lie on the box. These four share a circle, and the cells' edges end in the box's corners.",
    },
  ],
  ...siteTests(boxed),
  ladders: { scattered, wheel, ...hostileSiteLadders(limits.n, inWholeRange) },
  figures: { beach },
});
