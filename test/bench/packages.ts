// The references, unmetered, against the npm packages that do the same jobs.
import { polygonHull } from "d3-polygon";
import Delaunator from "delaunator";
import { buildSync } from "esbuild";
import KDBush from "kdbush";
import seedrandom from "seedrandom";
import { delaunayByInsertion } from "../../reference/delaunay/randomized.ts";
import { delaunayBySweep } from "../../reference/delaunay/sweep.ts";
import { monotoneChain } from "../../reference/hulls/monotone-chain.ts";
import { KdTree } from "../../reference/ranges/kd-tree.ts";
import { incrementalHull3d } from "../../reference/space/incremental-hull.ts";
import { ms, repeat, timed } from "./support.ts";

// Its imports lack extensions, so Node can load it only as a bundle.
const [bundle] = buildSync({ entryPoints: ["quickhull3d"], bundle: true, format: "esm", write: false }).outputFiles;
const { default: quickhull } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

const random = seedrandom("packages");
const cloud = (count, dimension) =>
  Array.from({ length: count }, () => Array.from({ length: dimension }, () => Math.floor(2e7 * random()) - 1e7));
const flat = cloud(100_000, 2);
const ball = cloud(100_000, 3).filter((point) => Math.hypot(...point) < 1e7);
const rects = cloud(20_000, 2).map(([x, y]) => [x, y, x + 2e5, y + 2e5]);

function searchOurs() {
  const tree = new KdTree(flat);
  for (const rect of rects) tree.query(rect);
}

function searchTheirs() {
  const tree = new KDBush(flat.length);
  for (const [x, y] of flat) tree.add(x, y);
  tree.finish();
  for (const rect of rects) tree.range(...rect);
}

const RACES = [
  ["the hull, by monotone chain", () => monotoneChain(flat), "d3-polygon", () => polygonHull(flat)],
  ["Delaunay, by the sweep", () => delaunayBySweep(flat), "delaunator", () => Delaunator.from(flat)],
  ["Delaunay, by random insertion", () => delaunayByInsertion(flat), "delaunator", () => Delaunator.from(flat)],
  ["the 3D hull, by a conflict graph", () => incrementalHull3d(ball), "quickhull3d", () => quickhull(ball)],
  ["the 2-d tree, built and searched", searchOurs, "kdbush", searchTheirs],
];

export function measure() {
  return repeat(RACES.length, async (index) => {
    const [name, ours, against, theirs] = RACES[index];
    const rounds = await repeat(4, async () => [await timed(ours), await timed(theirs)]);
    const [own, other] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
    return { measure: name, against, ratio: own / other, detail: `${ms(own)} against ${ms(other)}` };
  });
}
