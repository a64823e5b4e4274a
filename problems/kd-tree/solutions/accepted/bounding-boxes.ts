// Expected O(n log n) to build, O(√n + k) a call: medians by quickselect, a bounding box in each node, points in leaves.
import type { Point, Rect } from "geojudge";

interface Place {
  id: number;
  x: number;
  y: number;
}

interface Cell {
  bounds: Rect;
  places: Place[];
  parts: Cell[];
}

/** The `count` least places by one coordinate, and the rest. */
function divide(places: Place[], count: number, key: "x" | "y"): [Place[], Place[]] {
  const pivot = places[Math.floor(Math.random() * places.length)][key];
  const less = places.filter((p) => p[key] < pivot);
  const same = places.filter((p) => p[key] === pivot);
  const more = places.filter((p) => p[key] > pivot);
  if (count < less.length) {
    const [low, high] = divide(less, count, key);
    return [low, high.concat(same, more)];
  }
  const rest = count - less.length - same.length;
  if (rest <= 0) return [less.concat(same.splice(0, count - less.length)), same.concat(more)];
  const [low, high] = divide(more, rest, key);
  return [less.concat(same, low), high];
}

function cellOf(places: Place[], key: "x" | "y"): Cell {
  const [xs, ys] = [places.map((p) => p.x), places.map((p) => p.y)];
  const bounds: Rect = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  if (places.length <= 8) return { bounds, places, parts: [] };
  const parts = divide(places, places.length >> 1, key).map((half) => cellOf(half, key === "x" ? "y" : "x"));
  return { bounds, places: [], parts };
}

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const all = points.map(([x, y], id) => ({ id, x, y }));
  const root = cellOf(all, "x");
  return {
    query([x1, y1, x2, y2]) {
      const ids: number[] = [];
      const stack = [root];
      for (let cell = stack.pop(); cell; cell = stack.pop()) {
        const [left, bottom, right, top] = cell.bounds;
        if (right < x1 || x2 < left || top < y1 || y2 < bottom) continue;
        for (const { id, x, y } of cell.places) if (x1 <= x && x <= x2 && y1 <= y && y <= y2) ids.push(id);
        stack.push(...cell.parts);
      }
      return ids;
    },
  };
}
