import Delaunator from "delaunator";
import { describe, expect, it } from "vitest";
import { bruteNeighbours } from "../../checkers/voronoi/brute.ts";
import { checkCell } from "../../checkers/voronoi/cells.ts";
import { checkDelaunay } from "../../checkers/voronoi/delaunay.ts";
import { cellsWithin } from "../../checkers/voronoi/figures.ts";
import { keyOfSet } from "../../checkers/voronoi/sets.ts";
import { distinct, inConvexPosition, LIMIT, nearlyCollinear } from "../../generators/points.ts";
import { Random, times } from "../../generators/random.ts";
import { untied } from "../../generators/voronoi/general-position.ts";
import { addingSites, insertingPoints } from "../../generators/voronoi/insertions.ts";
import {
  barelyCocircular,
  cocircular,
  rowAndColumn,
  scattered,
  tiltedGrid,
  wheel,
} from "../../generators/voronoi/sites.ts";
import { delaunayFromVoronoi } from "../../reference/delaunay/from-voronoi.ts";
import { GrowingTriangulation } from "../../reference/delaunay/legalize.ts";
import { delaunayByInsertion } from "../../reference/delaunay/randomized.ts";
import { delaunayBySweep } from "../../reference/delaunay/sweep.ts";
import { inCircle, orient2d } from "../../reference/library/predicates.ts";
import { hullBoundary } from "../../reference/triangulations/hull-boundary.ts";
import { BeachLine } from "../../reference/voronoi/beach-line.ts";
import { boxedCells } from "../../reference/voronoi/boxed-cells.ts";
import { circleThrough, compareHeights, heightOf, topOf } from "../../reference/voronoi/circles.ts";
import { voronoiDcel } from "../../reference/voronoi/dcel.ts";
import { ShrinkingDiagram } from "../../reference/voronoi/delete.ts";
import { voronoiNeighbours } from "../../reference/voronoi/divide.ts";
import { GrowingDiagram } from "../../reference/voronoi/insert.ts";
import { orderKCells } from "../../reference/voronoi/order-k.ts";

const FAMILIES = {
  scattered,
  "crowded, with many ties": (random, n) => scattered(random, n, Math.ceil(0.7 * Math.sqrt(n))),
  "a tilted grid": tiltedGrid,
  "one circle": cocircular,
  "a wheel": wheel,
  "convex position": inConvexPosition,
  "nearly collinear": (random, n) => distinct(nearlyCollinear(random, n)),
  "a row and a column": (random, n) => Object.values(rowAndColumn(random, n - 20, 20)).flat(),
};

const asText = (sets) => sets.map(keyOfSet).sort().join(";");
const pairsOf = (neighbours) => neighbours.flatMap((list, a) => list.filter((b) => a < b).map((b) => [a, b]));

function byDelaunator(points) {
  const { triangles } = Delaunator.from(points);
  return times(triangles.length / 3, (i) => [...triangles.subarray(3 * i, 3 * i + 3)]);
}

/** The edges that every Delaunay triangulation of the points has, which are the pairs of neighbours. */
function firmEdges(points, triangles) {
  const n = points.length;
  const apexes = new Map();
  for (const triangle of triangles) {
    const [a, b, c] = orient2d(...triangle.map((i) => points[i])) > 0 ? triangle : triangle.toReversed();
    apexes
      .set(a * n + b, c)
      .set(b * n + c, a)
      .set(c * n + a, b);
  }
  return [...apexes].flatMap(([key, c]) => {
    const [a, b] = [Math.floor(key / n), key % n];
    const d = apexes.get(b * n + a);
    return d === undefined || (a < b && inCircle(points[a], points[b], points[c], points[d]) < 0) ? [[a, b]] : [];
  });
}

describe.each(Object.entries(FAMILIES))("on %s", (name, family) => {
  const random = new Random(name);
  const sites = family(random, 1200);
  const neighbours = voronoiNeighbours(sites);
  const pairs = asText(pairsOf(neighbours));

  it("the three triangulators are right, and agree with the halves on every neighbour", () => {
    const inserted = delaunayByInsertion(sites, () => random.real());
    for (const triangles of [delaunayBySweep(sites), inserted, delaunayFromVoronoi(voronoiDcel(sites))]) {
      checkDelaunay(sites, triangles);
      expect(asText(firmEdges(sites, triangles))).toBe(pairs);
    }
  });

  it("the sweep's cells are the box clipped by those neighbours", () => {
    const box = [-LIMIT, -LIMIT, LIMIT, LIMIT];
    const clipped = cellsWithin(box, sites);
    const cells = boxedCells(sites, box);
    expect(cells).toHaveLength(sites.length);
    for (const [site, cell] of cells.entries()) checkCell(`site ${site}`, cell, clipped[site], 1e-5);
  });

  it("an added site gets the neighbours that a rebuild gives it", () => {
    const shuffled = random.shuffle(sites.slice(0, 600));
    const diagram = new GrowingDiagram(shuffled.slice(0, 1));
    addingSites(shuffled.slice(0, 1), shuffled.slice(1)).calls.forEach(([, site, owner], i) => {
      const found = diagram.add(site, owner);
      if (i % 149 === 2) expect(keyOfSet(found)).toBe(keyOfSet(voronoiNeighbours(shuffled.slice(0, i + 2))[i + 1]));
    });
  });

  it("removing half the sites leaves the diagram of the rest", () => {
    const diagram = new ShrinkingDiagram(sites);
    const half = sites.length >> 1;
    const made = times(half, (site) => diagram.remove(site)).flat();
    const left = [...pairsOf(neighbours), ...made].filter((pair) => Math.min(...pair) >= half);
    const rebuilt = pairsOf(voronoiNeighbours(sites.slice(half))).map((pair) => pair.map((site) => site + half));
    expect(asText(left)).toBe(asText(rebuilt));
  });
});

describe("against delaunator", () => {
  it.each([100_000, LIMIT])("10,000 points within %i have the same neighbours", (limit) => {
    const random = new Random(`delaunator ${limit}`);
    const points = scattered(random, 10_000, limit);
    const theirs = byDelaunator(points);
    checkDelaunay(points, theirs);
    const pairs = asText(firmEdges(points, theirs));
    expect(asText(pairsOf(voronoiNeighbours(points)))).toBe(pairs);
    expect(asText(firmEdges(points, delaunayBySweep(points)))).toBe(pairs);
    expect(
      asText(
        firmEdges(
          points,
          delaunayByInsertion(points, () => random.real()),
        ),
      ),
    ).toBe(pairs);
  });

  it("flips arrive at its triangles", () => {
    const random = new Random("flips");
    const { points, triangles, calls } = insertingPoints(scattered(random, 50), scattered(random, 3000));
    const triangulation = new GrowingTriangulation(points, triangles);
    for (const [, point, at] of calls) triangulation.insert(point, at);
    expect(calls.length).toBeGreaterThan(2000);
    expect(asText(triangulation.mesh.triangles())).toBe(asText(byDelaunator(triangulation.points)));
  });

  it("where its doubles go wrong, the checker refuses it and accepts the references", () => {
    const random = new Random("doubles");
    let refused = 0;
    for (const points of times(200, () => barelyCocircular(random))) {
      checkDelaunay(points, delaunayBySweep(points));
      checkDelaunay(
        points,
        delaunayByInsertion(points, () => random.real()),
      );
      expect(voronoiNeighbours(points).map(keyOfSet)).toEqual(
        points.map((_, i) => keyOfSet(bruteNeighbours(points, i))),
      );
      try {
        checkDelaunay(points, byDelaunator(points));
      } catch (error) {
        expect(error.message).toMatch(/inside the circle/);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(0);
  });
});

describe("diagrams of higher order", () => {
  it("order 2 has a cell for each Delaunay edge", () => {
    const { sites } = untied(scattered(new Random("order 2"), 1000), 2);
    expect(asText(orderKCells(sites, 2))).toBe(asText(firmEdges(sites, byDelaunator(sites))));
  });

  it("order n - 1 has a cell for each hull corner, which is the site that it lacks", () => {
    const { sites, k } = untied(scattered(new Random("farthest"), 25), 24);
    const lacking = orderKCells(sites, k).map((set) => sites.findIndex((_, site) => !set.includes(site)));
    expect(keyOfSet(lacking)).toBe(keyOfSet(hullBoundary(sites)));
  });

  it.each([3, 7])("order %i of sites in convex position has (2k - 1)n - (k² - 1) - (k - 1)n cells", (k) => {
    const { sites } = untied(wheel(new Random("convex"), 102).slice(1), k);
    expect(orderKCells(sites, k)).toHaveLength(k * sites.length - k * k + 1);
  });

  it("the k nearest sites of any point are one of the sets", () => {
    const random = new Random("nearest");
    const { sites, k } = untied(scattered(random, 150), 6);
    const sets = new Set(orderKCells(sites, k).map(keyOfSet));
    for (const [x, y] of scattered(random, 300, 2 * LIMIT)) {
      const distances = sites.map(([u, v]) => (u - x) ** 2 + (v - y) ** 2);
      const nearest = [...sites.keys()].sort((i, j) => distances[i] - distances[j]).slice(0, k);
      expect(sets.has(keyOfSet(nearest))).toBe(true);
    }
  });
});

describe("the sweep's parts", () => {
  it("the beach line stays balanced when arcs come in order and leave from one end", () => {
    const beach = new BeachLine(0);
    const arcs = [beach.find(() => true)];
    for (let site = 1; site < 4096; site++) arcs.push(beach.insertAfter(arcs[site - 1], site));
    for (const arc of arcs.splice(0, 3072)) beach.remove(arc);
    for (const arc of arcs) {
      let depth = 0;
      expect(beach.find((left) => ++depth > 0 && arc.site <= left) === arc).toBe(true);
      expect(depth).toBeLessThanOrEqual(1.45 * Math.log2(arcs.length));
    }
  });

  it("events on one circle tie exactly, and a top that is an integer ties with a site there", () => {
    const top = ([a, b, c]) => topOf(orient2d(a, b, c) > 0 ? circleThrough(a, b, c) : circleThrough(a, c, b));
    const points = cocircular(new Random("ties"), 60);
    for (let i = 3; i < 60; i += 3) expect(compareHeights(top(points), top(points.slice(i)))).toBe(0);
    const scale = 1_999_999;
    const exact = top([3, 4, -4].map((x) => [x * scale, -Math.sqrt(25 - x * x) * scale]));
    expect([-1, 0, 1].map((off) => compareHeights(exact, heightOf(5 * scale + off)) || 0)).toEqual([1, 0, -1]);
  });
});
