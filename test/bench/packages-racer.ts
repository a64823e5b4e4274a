// One side of a race in packages.ts, in a process of its own. It runs once for each message.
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
  return rects.map((rect) => tree.query(rect));
}

function searchTheirs() {
  const tree = new KDBush(flat.length);
  for (const [x, y] of flat) tree.add(x, y);
  tree.finish();
  return rects.map(([x1, y1, x2, y2]) => tree.range(x1, y1, x2, y2));
}

// Each side answers in its own form. Bringing them to one form, to compare them, is not timed.
const asSet = (items) => items.map(String).sort().join(" ");
const asSets = (lists) => lists.map(asSet).sort().join(";");
const inTurn = (lists) => lists.map(asSet).join(";");
const inThrees = (list) => Array.from({ length: list.length / 3 }, (_, i) => [...list.subarray(3 * i, 3 * i + 3)]);

const RACERS = {
  "the hull, by monotone chain": [() => monotoneChain(flat), (hull) => asSet(hull.map((index) => flat[index]))],
  "d3-polygon": [() => polygonHull(flat), asSet],
  "Delaunay, by the sweep": [() => delaunayBySweep(flat), asSets],
  "Delaunay, by random insertion": [() => delaunayByInsertion(flat), asSets],
  delaunator: [() => Delaunator.from(flat), ({ triangles }) => asSets(inThrees(triangles))],
  "the 3D hull, by a conflict graph": [() => incrementalHull3d(ball), asSets],
  quickhull3d: [() => quickhull(ball, { skipTriangulation: true }), asSets],
  "the 2-d tree, built and searched": [searchOurs, inTurn],
  kdbush: [searchTheirs, inTurn],
};

const [run, read] = RACERS[process.argv[2]];

process.on("message", (wanted) => {
  const answer = run();
  const { user, system } = process.cpuUsage();
  process.send(wanted === "answer" ? read(answer) : (user + system) / 1000);
});
