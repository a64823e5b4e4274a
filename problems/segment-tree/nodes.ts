// Checking and drawing canonical nodes.
import { drawInterval } from "geojudge/checkers/ranges/pictures.ts";
import { draw, eachCall, type Figure, type Mark, type Role, referenceIsWrong, wrong } from "geojudge/problem";
import type { Interval } from "geojudge/reference/ranges/segment-tree.ts";

export type Call = ["insert", Interval] | ["delete", Interval] | ["count", number];
type Result = number | Interval[];

/** A larger tree is drawn only down to this depth. */
const DRAWN_DEPTH = 5;

export const showInterval = ([low, high]: Interval): string => `[${low}, ${high})`;

const same = (a: Interval, b: Interval): boolean => a[0] === b[0] && a[1] === b[1];
const isWithin = (inner: Interval, outer: Interval): boolean => outer[0] <= inner[0] && inner[1] <= outer[1];

function childrenOf([begin, end]: Interval): Interval[] {
  const middle = Math.floor((begin + end) / 2);
  return end - begin > 1
    ? [
        [begin, middle],
        [middle, end],
      ]
    : [];
}

/** From the root down to the lowest node that holds the interval. */
function pathTo(n: number, interval: Interval): Interval[] {
  const path: Interval[] = [];
  let node: Interval | undefined = [0, n];
  for (; node; node = childrenOf(node).find((child) => isWithin(interval, child))) path.push(node);
  return path;
}

/** A bar in the node's row of the tree. What is no node lies between two rows. */
function drawNode(n: number, node: Interval, role: Role): Mark {
  const path = pathTo(n, node);
  const y = (-n / 12) * (path.length + (same(path[path.length - 1], node) ? 0 : 0.5));
  return draw.segment([node[0] + 0.12, y], [node[1] - 0.12, y], role);
}

function whyNotCanonical(n: number, interval: Interval, node: Interval): string {
  const [lowest, parent] = pathTo(n, node).reverse();
  if (!same(lowest, node)) return "is not a node of the tree";
  if (!isWithin(node, interval)) return "is not inside the interval";
  if (parent && isWithin(parent, interval))
    return `is too low: its parent ${showInterval(parent)} is inside the interval`;
  return referenceIsWrong(`The reference misses the node ${showInterval(node)}.`);
}

function checkNodes(n: number, interval: Interval, nodes: Interval[], expected: Interval[]): void {
  const refuse = (node: Interval, fault: string): never =>
    wrong(`${showInterval(node)} ${fault}`, drawNode(n, node, "fault"));
  const unseen = new Set(expected);
  for (const node of nodes) {
    const match = expected.find((other) => same(node, other)) ?? refuse(node, whyNotCanonical(n, interval, node));
    if (!unseen.delete(match)) refuse(node, "is listed twice");
  }
  for (const node of unseen) refuse(node, "is a canonical node, but you leave it out");
}

export function checkResults(n: number, calls: Call[], results: Result[], expected: Result[]): void {
  eachCall(calls, (call, i) => {
    if (call[0] !== "count") checkNodes(n, call[1], results[i] as Interval[], expected[i] as Interval[]);
    else if (results[i] !== expected[i]) {
      wrong(`you count ${results[i]}, but the count is ${expected[i]}`, draw.point([call[1], 0], "fault"));
    }
  });
}

/** The calls above the line, the first one highest, and the tree below it with the nodes that were returned. */
export function drawCalls(n: number, calls: Call[], results: Result[] = []): Figure {
  const subtree = (node: Interval, depth: number): Figure => [
    drawNode(n, node, "input"),
    ...(depth < DRAWN_DEPTH ? childrenOf(node).flatMap((child) => subtree(child, depth + 1)) : []),
  ];
  const asked = calls.flatMap((call, i): Figure => {
    const y = ((calls.length - i) * n) / Math.max(12, calls.length);
    if (call[0] !== "count") return drawInterval(call[1], y, "query", call[0]);
    return [draw.point([call[1], y], "query", i in results ? `count: ${results[i]}` : "count")];
  });
  const returned = results.flatMap((result) => (typeof result === "number" ? [] : result));
  return [...subtree([0, n], 0), ...asked, ...returned.map((node) => drawNode(n, node, "answer"))];
}
