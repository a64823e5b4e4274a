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
import { median, ms } from "./support.ts";

// Its imports lack extensions, so Node can load it only as a bundle.
const [bundle] = buildSync({ entryPoints: ["quickhull3d"], bundle: true, format: "esm", write: false }).outputFiles;
const { default: quickhull } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);

/** The two sides take turns, so that a busy spell slows both. The first rounds are the JIT's. */
const ROUNDS = 20;
const WARM_UP = 5;

const random = seedrandom("packages");
const cloud = (count, dimension) =>
  Array.from({ length: count }, () => Array.from({ length: dimension }, () => Math.floor(2e7 * random()) - 1e7));
const flat = cloud(100_000, 2);
const ball = cloud(100_000, 3).filter((point) => Math.hypot(...point) < 1e7);
const rects = cloud(20_000, 2).map(([x, y]) => [x, y, x + 2e5, y + 2e5]);

function searchOurs() {
  const tree = new KdTree(flat);
  return rects.map((rect) => tree.query(rect));
}

function searchTheirs() {
  const tree = new KDBush(flat.length);
  for (const [x, y] of flat) tree.add(x, y);
  tree.finish();
  return rects.map(([x1, y1, x2, y2]) => tree.range(x1, y1, x2, y2));
}

// Each side answers in its own form. Only afterwards, untimed, are the two brought to one and compared.
const asSet = (items) => items.map(String).sort().join(" ");
const asSets = (lists) => lists.map(asSet).sort().join(";");
const inTurn = (lists) => lists.map(asSet).join(";");
const inThrees = (list) => Array.from({ length: list.length / 3 }, (_, i) => [...list.subarray(3 * i, 3 * i + 3)]);

const delaunator = { name: "delaunator", run: () => Delaunator.from(flat), read: (d) => asSets(inThrees(d.triangles)) };

const RACES = [
  [
    {
      name: "the hull, by monotone chain",
      run: () => monotoneChain(flat),
      read: (hull) => asSet(hull.map((i) => flat[i])),
    },
    { name: "d3-polygon", run: () => polygonHull(flat), read: asSet },
  ],
  [{ name: "Delaunay, by the sweep", run: () => delaunayBySweep(flat), read: asSets }, delaunator],
  [{ name: "Delaunay, by random insertion", run: () => delaunayByInsertion(flat), read: asSets }, delaunator],
  [
    { name: "the 3D hull, by a conflict graph", run: () => incrementalHull3d(ball), read: asSets },
    { name: "quickhull3d", run: () => quickhull(ball, { skipTriangulation: true }), read: asSets },
  ],
  [
    { name: "the 2-d tree, built and searched", run: searchOurs, read: inTurn },
    { name: "kdbush", run: searchTheirs, read: inTurn },
  ],
];

/** Of the whole process, so that the garbage collector's threads count and other processes don't. */
function cpuMs(work) {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function race([ours, theirs]) {
  if (ours.read(ours.run()) !== theirs.read(theirs.run()))
    throw new Error(`${theirs.name} disagrees with ${ours.name}.`);
  const rounds = Array.from({ length: ROUNDS }, () => [cpuMs(ours.run), cpuMs(theirs.run)]).slice(WARM_UP);
  const [own, other] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return { measure: ours.name, against: theirs.name, ratio: own / other, detail: `${ms(own)} against ${ms(other)}` };
}

export const measure = () => RACES.map(race);
