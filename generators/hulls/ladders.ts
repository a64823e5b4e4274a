// Hostile ladders for the problems that ask for the hull of a point set.
import type { Ladder } from "../../checkers/kit/definition.ts";
import type { Point } from "../../reference/library/types.ts";
import { MOST_CORNERS } from "../convex.ts";
import { mostlyEqual } from "../hostile/degeneracies.ts";
import { pointLadder } from "../hostile/ladders.ts";
import { decidingLast, inOrder } from "../hostile/orders.ts";
import { inConvexPosition, inSquare } from "../points.ts";
import { times } from "../random.ts";
import { spikedPolygon } from "./lopsided.ts";
import { huggingEdges, LENS, onEdges, onRisingArc } from "./point-sets.ts";

type Input = { points: Point[] };

const inputOf = (points: Point[]): Input => ({ points });

/**
 * The worst cases of sorting and scanning, for a problem to choose from. Most of the points lie near the hull, so
 * discarding those that are plainly inside doesn't help.
 */
export function sortingLadders(
  sizes: readonly number[],
): Record<"sorted" | "up-and-down" | "cluster" | "mostly-equal" | "boundary" | "columns", Ladder<Input>> {
  return {
    sorted: {
      description: "sorted points of a round polygon, with two far ones that hide long arcs of it",
      hostile: ["order"],
      sizes,
      largest: MOST_CORNERS / 2,
      generate: (random, n) => inputOf(inOrder("sorted", spikedPolygon(random, n))),
    },
    "up-and-down": {
      description: "points that run up an arc and down again",
      hostile: ["order"],
      sizes,
      generate: (random, n) => inputOf(inOrder("up-and-down", onRisingArc(random, n))),
    },
    cluster: pointLadder("cluster", sizes, inputOf),
    "mostly-equal": {
      description: "points in convex position, of which most are copies of three",
      hostile: ["degeneracy"],
      sizes,
      largest: MOST_CORNERS,
      generate: (random, n) => inputOf(mostlyEqual(random, inConvexPosition(random, n))),
    },
    boundary: pointLadder("boundary", sizes, inputOf),
    columns: pointLadder("columns", sizes, inputOf),
  };
}

/** The hull is `LENS` throughout, so an output-sensitive bound is linear. */
export function fewCornerLadders(
  sizes: readonly number[],
): Record<"on-edges" | "corners-last" | "cluster" | "repeated-corners", Ladder<Input>> {
  const hull = `a hull of ${LENS.length} corners`;
  return {
    "on-edges": {
      description: `points on the edges of ${hull}`,
      hostile: ["degeneracy"],
      sizes,
      generate: (random, n) => inputOf(onEdges(random, LENS, n)),
    },
    "corners-last": {
      description: `sorted points just inside ${hull}, which come last`,
      hostile: ["order"],
      sizes,
      generate(random, n) {
        const points = inOrder("sorted", huggingEdges(random, LENS, n));
        return inputOf(decidingLast(points, (point) => LENS.includes(point)));
      },
    },
    cluster: {
      description: `a tight cluster of points inside ${hull}`,
      hostile: ["spread"],
      sizes,
      generate(random, n) {
        // It lies off the line between the tips, so that discarding what lies between the extremes leaves it.
        const cluster = inSquare(random, n - LENS.length, Math.ceil(2 * Math.sqrt(n)));
        return inputOf(random.shuffle([...LENS, ...cluster.map(([x, y]): Point => [x + 1e6, y + 2e6])]));
      },
    },
    "repeated-corners": {
      description: `points of which most repeat the corners of ${hull}`,
      hostile: ["degeneracy"],
      sizes,
      generate(random, n) {
        const copies = times(n - (n >> 2), (index) => LENS[index % LENS.length]);
        return inputOf(random.shuffle([...copies, ...huggingEdges(random, LENS, n >> 2)]));
      },
    },
  };
}
