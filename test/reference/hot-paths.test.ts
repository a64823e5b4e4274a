// The flat arrays and float filters inside the references, each against a plain or exact way to the same answer.
import { expect, it } from "vitest";
import { checkDelaunay } from "../../checkers/voronoi/delaunay.ts";
import { Random, times } from "../../generators/random.ts";
import { asWafer, nearlyCoplanar, onTinyGrid3 } from "../../generators/space/points.ts";
import { barelyCocircular, cocircular, listed, rowAndColumn, scattered } from "../../generators/voronoi/sites.ts";
import { FlatPoints } from "../../reference/delaunay/flat-points.ts";
import { History } from "../../reference/delaunay/history.ts";
import { delaunayByInsertion } from "../../reference/delaunay/randomized.ts";
import { column, orderOf } from "../../reference/flat.ts";
import { inCircle, orient2d } from "../../reference/library/predicates.ts";
import { KdTree } from "../../reference/ranges/kd-tree.ts";
import { filteredOrientation } from "../../reference/space/filtered-orientation.ts";
import { orientationOf } from "../../reference/space/incremental-hull.ts";
import { Arc } from "../../reference/voronoi/beach-line.ts";
import { CircleEvent } from "../../reference/voronoi/circle-event.ts";
import { circleThrough, compareHeights, heightOf, topOf } from "../../reference/voronoi/circles.ts";
import { EventQueue } from "../../reference/voronoi/event-queue.ts";

const someOf = (random, points, count) => random.shuffle([...points.keys()]).slice(0, count);

/** Three of the points, counter-clockwise. */
function leftTurn(random, points) {
  const [a, b, c] = someOf(random, points, 3);
  const turn = orient2d(points[a], points[b], points[c]);
  return turn === 0 ? leftTurn(random, points) : turn > 0 ? [a, b, c] : [a, c, b];
}

function anyEvent(random, points) {
  const corners = leftTurn(random, points);
  const event = new CircleEvent(new Arc(0), { xs: column(points, 0), ys: column(points, 1) }, ...corners);
  return { event, top: topOf(circleThrough(...corners.map((corner) => points[corner]))) };
}

const closeCalls = (random) => times(100, (round) => (round % 2 ? barelyCocircular(random) : cocircular(random, 12)));

it("the merge sort is a stable sort, at every size up to 70", () => {
  const random = new Random("merge sort");
  for (let n = 0; n <= 70; n++) {
    const pairs = times(n, () => [random.integer(-3, 3), random.integer(-2, 2)]);
    const [keys, ties] = [column(pairs, 0), column(pairs, 1)];
    expect([...orderOf(keys)]).toEqual([...pairs.keys()].sort((i, j) => keys[i] - keys[j]));
    expect([...orderOf(keys, ties)]).toEqual([...pairs.keys()].sort((i, j) => keys[i] - keys[j] || ties[i] - ties[j]));
  }
});

it("the filtered in-circle test is exact", () => {
  const random = new Random("in circle");
  for (const points of closeCalls(random)) {
    const [a, b, c] = leftTurn(random, points);
    const flat = new FlatPoints(points);
    expect(points.map((_, p) => flat.encircle(a, b, c, p))).toEqual(
      points.map((p) => inCircle(points[a], points[b], points[c], p) > 0),
    );
  }
});

it("the filtered orientation is exact", () => {
  const random = new Random("orientation");
  const inTenths = onTinyGrid3(random, 30).map((point) => point.map((value) => value / 10));
  for (const points of [nearlyCoplanar(random, 30), asWafer(random, onTinyGrid3(random, 30)), inTenths]) {
    const fours = times(1000, () => someOf(random, points, 4));
    const [filtered, exact] = [filteredOrientation(points), orientationOf(points)];
    expect(fours.map((four) => filtered(...four))).toEqual(fours.map((four) => exact(...four)));
  }
});

it("circle events compare exactly, with each other and with the sweep line", () => {
  const random = new Random("events");
  const round = [3, 4, -4, -3, 5].map((x) => [x * 1_999_999, -Math.sqrt(25 - x * x) * 1_999_999]);
  for (const points of [...closeCalls(random), ...times(20, () => round)]) {
    const [first, second] = times(2, () => anyEvent(random, points));
    expect(first.event.isBelow(second.event)).toBe(compareHeights(first.top, second.top) < 0);
    for (const y of [-1, 0, 1].map((off) => Math.round(first.top.low) + off)) {
      expect(first.event.isAbove(y)).toBe(compareHeights(first.top, heightOf(y)) > 0);
    }
  }
});

it("the event queue hands out in order whatever wasn't removed", () => {
  const random = new Random("queue");
  const points = scattered(random, 200);
  const all = times(300, () => anyEvent(random, points));
  const queue = new EventQueue();
  for (const { event } of all) queue.add(event);
  for (const { event } of all.splice(0, 150)) queue.remove(event);
  for (const { event } of all.sort((a, b) => compareHeights(a.top, b.top))) {
    expect(queue.lowest() === event).toBe(true);
    queue.remove(event);
  }
  expect(queue.lowest()).toBeUndefined();
});

it("the history grows when the order is as unlucky as can be", () => {
  const { row, column: falling } = rowAndColumn(new Random("unlucky"), 150, 50);
  const points = [...row, ...falling];
  const unshuffled = delaunayByInsertion(points, () => 1 - 2 ** -20);
  expect(() => checkDelaunay(points, unshuffled)).not.toThrow();
});

it("the flat history finds a point's face after a split and a flip", () => {
  const points = listed("0,0 100,1 1,100 1,-100 -100,1");
  const [a, b, c] = [5, 6, 7];
  const history = new History(new FlatPoints(points));
  expect(history.locate(0)).toBe(0);
  history.recordSplit(0, a, b, c, 0, 1, 2);
  expect([1, 2, 3, 4].map((p) => history.locate(p))).toEqual([0, 0, 2, 1]);
  history.recordFlip(0, 1, 0, 2);
  expect([2, 3, 4].map((p) => history.locate(p))).toEqual([0, 2, 1]);
});

it("a 2-d tree's linked nodes hold every point once, on the right side of each line", () => {
  const random = new Random("nodes");
  const points = times(100, () => [random.integer(0, 9), random.integer(0, 9)]);
  function indicesUnder(node, axis) {
    if (!node) return [];
    const [low, high] = [indicesUnder(node.low, 1 - axis), indicesUnder(node.high, 1 - axis)];
    const line = points[node.index][axis];
    expect(node.axis).toBe(axis);
    expect(low.every((i) => points[i][axis] <= line) && high.every((i) => points[i][axis] >= line)).toBe(true);
    return [...low, node.index, ...high];
  }
  const tree = new KdTree(points);
  expect(indicesUnder(tree.root, 0).sort((i, j) => i - j)).toEqual([...points.keys()]);
  expect(tree.root).toBe(tree.root);
  expect(new KdTree([]).root).toBeUndefined();
});
