import fc from "fast-check";
import { expect, it } from "vitest";
import { Heap, inCircle, orient2d, orient3d, SortedSet } from "../../reference/library/index.ts";

const ascending = (a, b) => a - b;
const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

function determinant(rows) {
  if (rows.length === 1) return rows[0][0];
  const minor = (skip) => rows.slice(1).map((row) => row.toSpliced(skip, 1));
  return rows[0].reduce((sum, value, i) => sum + (i % 2 ? -value : value) * determinant(minor(i)), 0n);
}

const signOf = (value) => Number(value > 0n) - Number(value < 0n);
const from = (origin, points) =>
  points.map((point) => point.map((value, axis) => BigInt(value) - BigInt(origin[axis])));

/** Points of a tiny grid blown up to 2^50 and nudged, so that doubles alone would get signs wrong. */
const nearlyDegenerate = (count, dimension) => {
  const coordinate = fc
    .tuple(fc.integer({ min: -1, max: 1 }), fc.integer({ min: -1, max: 1 }))
    .map(([far, near]) => far * 2 ** 50 + near);
  return fc.array(fc.array(coordinate, { minLength: dimension, maxLength: dimension }), {
    minLength: count,
    maxLength: count,
  });
};

it("has the signs that its comments promise", () => {
  expect(orient2d([0, 0], [1, 0], [0, 1])).toBe(1);
  expect(orient3d([0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1])).toBe(1);
  expect(inCircle([0, 0], [4, 0], [0, 4], [1, 1])).toBe(1);
});

it("decides its predicates exactly", () => {
  check(fc.property(nearlyDegenerate(3, 2), ([a, b, c]) => orient2d(a, b, c) === signOf(determinant(from(a, [b, c])))));
  check(
    fc.property(nearlyDegenerate(4, 3), ([a, ...rest]) => orient3d(a, ...rest) === signOf(determinant(from(a, rest)))),
  );
  const lifted = (rows) => rows.map(([x, y]) => [x, y, x * x + y * y]);
  check(
    fc.property(
      nearlyDegenerate(4, 2),
      ([d, ...rest]) => inCircle(...rest, d) === signOf(determinant(lifted(from(d, rest)))),
    ),
  );
});

it("pops a heap in order", () => {
  check(
    fc.property(fc.array(fc.nat(20)), fc.array(fc.nat(20)), (initial, pushed) => {
      const heap = new Heap(ascending, initial);
      for (const item of pushed) heap.push(item);
      expect(Array.from({ length: heap.size }, () => heap.pop())).toEqual([...initial, ...pushed].sort(ascending));
      expect(heap.pop()).toBeUndefined();
    }),
  );
});

it("keeps a sorted set like a sorted array", () => {
  check(
    fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(30)), { size: "+1" }), fc.nat(30), (changes, probe) => {
      const set = new SortedSet(ascending);
      const model = new Set();
      for (const [adding, item] of changes) {
        expect(adding ? set.add(item) : set.delete(item)).toBe(adding ? !model.has(item) : model.delete(item));
        if (adding) model.add(item);
      }
      const all = [...model].sort(ascending);
      expect([[...set], set.size, set.has(probe), set.first(), set.last()]).toEqual([
        all,
        all.length,
        model.has(probe),
        all[0],
        all.at(-1),
      ]);
      expect([set.lower(probe), set.floor(probe)]).toEqual([
        all.findLast((x) => x < probe),
        all.findLast((x) => x <= probe),
      ]);
      expect([set.ceiling(probe), set.higher(probe)]).toEqual([
        all.find((x) => x >= probe),
        all.find((x) => x > probe),
      ]);
    }),
  );
});

it("keeps a sorted set shallow under sorted changes", () => {
  let comparisons = 0;
  const counting = (a, b) => {
    comparisons++;
    return a - b;
  };
  const set = new SortedSet(counting, Array(4096).keys());
  for (let item = 0; item < 4096; item++) set.delete(item);
  expect(comparisons).toBeLessThan(2 * 4096 * 13);
});
