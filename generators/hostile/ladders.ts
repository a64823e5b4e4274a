// Hostile variants of a ladder, each in one line of a problem's `ladders`.
import type { Ladder } from "../../checkers/kit/definition.ts";
import type { Point } from "../../reference/library/types.ts";
import { inSquare } from "../points.ts";
import type { Random } from "../random.ts";
import { collinearRows, mostlyEqual, onBoundary, staircase } from "./degeneracies.ts";
import { inOrder, type Key, ORDERS, type OrderName } from "./orders.ts";
import { clusterAndFarPoints, clustersAtManyScales, veryFlat } from "./spreads.ts";

type ListsOf<Input> = { [Field in keyof Input]: Input[Field] extends readonly unknown[] ? Field : never }[keyof Input];
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/**
 * The ladder with one of its lists in a hostile order. The list may be "calls". Nothing else in the input may refer to
 * its elements by index. The default key is an element's numbers, such as x and then y.
 */
export function reordered<Input, Field extends ListsOf<Input> & string>(
  ladder: Ladder<Input>,
  field: Field,
  order: OrderName,
  key?: Key<ItemOf<Input[Field]>>,
): Ladder<Input> {
  return {
    ...ladder,
    description: `${ladder.description}, where the ${field} come ${ORDERS[order].words}`,
    hostile: [...(ladder.hostile ?? []), "order"],
    generate(random, size) {
      const input = ladder.generate(random, size);
      return { ...input, [field]: inOrder(order, input[field] as ItemOf<Input[Field]>[], key) };
    },
  };
}

type Family = Pick<Ladder<Point[]>, "description" | "hostile" | "generate">;

/** Hostile sets of points in the plane, shuffled. All but "mostly-equal" have distinct points. */
export const POINT_FAMILIES = {
  cluster: {
    description: "a tight cluster of points with two far ones",
    hostile: ["spread"],
    generate: clusterAndFarPoints,
  },
  scales: { description: "clusters of points at many scales", hostile: ["spread"], generate: clustersAtManyScales },
  flat: {
    description: "points in a thin horizontal strip",
    hostile: ["spread"],
    generate: (random, n) => veryFlat(random, n, 1),
  },
  narrow: {
    description: "points in a thin vertical strip",
    hostile: ["spread"],
    generate: (random, n) => veryFlat(random, n, 0),
  },
  diagonal: {
    description: "points in a thin diagonal strip",
    hostile: ["spread"],
    generate: (random, n) => veryFlat(random, n, "diagonal"),
  },
  "mostly-equal": {
    description: "points of which most are equal",
    hostile: ["degeneracy"],
    generate: (random, n) => mostlyEqual(random, inSquare(random, n)),
  },
  boundary: { description: "points on the edges of a hexagon", hostile: ["degeneracy"], generate: onBoundary },
  columns: { description: "points on three vertical lines", hostile: ["degeneracy"], generate: collinearRows },
  staircase: {
    description: "points on a falling staircase",
    hostile: ["degeneracy"],
    generate: (random, n) => random.shuffle(staircase(random, n)),
  },
} satisfies Record<string, Family>;

/** A ladder on one of the hostile sets of points. `inputOf` makes the problem's input from the points. */
export function pointLadder<Input>(
  name: keyof typeof POINT_FAMILIES,
  sizes: readonly number[],
  inputOf: (points: Point[], random: Random) => Input,
): Ladder<Input> {
  const family: Family = POINT_FAMILIES[name];
  return { ...family, sizes, generate: (random, n) => inputOf(family.generate(random, n), random) };
}
