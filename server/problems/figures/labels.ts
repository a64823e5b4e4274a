import type { Role } from "../../../checkers/kit/figure.ts";
import { type Pixel, textAt } from "./markup.ts";
import type { Viewport } from "./viewport.ts";

export interface Label {
  text: string;
  at: Pixel;
  role: Role;
  classes: string;
  /** Beside a point or a line; inside an area, if there is room; or exactly where the author put it. */
  placement: "beside" | "inside" | "fixed";
}

export type Edge = readonly [Pixel, Pixel];

type Box = readonly [left: number, top: number, right: number, bottom: number];

/** With more labels than this, only the faults keep theirs, then queries and answers while there is room. */
export const MAX_LABELS = 60;
const IMPORTANCE: readonly Role[] = ["fault", "query", "answer", "input", "guide"];
const LINE_HEIGHT = 13;
const LETTER_WIDTH = 7;
const GAP = 7;
const SIDES: readonly Pixel[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1.2],
  [0, 1.2],
  [1, 0],
  [-1, 0],
];

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Whether a segment meets a box: their extents overlap, and the box has corners on both sides of its line. */
function crosses([[x1, y1], [x2, y2]]: Edge, box: Box): boolean {
  if (!overlap([Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)], box)) return false;
  const sides = [box[0], box[2]].flatMap((x) =>
    [box[1], box[3]].map((y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)),
  );
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}

/** One label for each place, the most important first: "2, 5" for two equal points. */
function merge(labels: Label[]): Label[] {
  const ranked = labels.toSorted((a, b) => IMPORTANCE.indexOf(a.role) - IMPORTANCE.indexOf(b.role));
  const places = Map.groupBy(ranked, ({ at, placement }, index) =>
    placement === "fixed" ? index : `${Math.round(at[0])} ${Math.round(at[1])} ${placement}`,
  );
  return [...places.values()].map((group) => {
    const texts = [...new Set(group.map(({ text }) => text))];
    return { ...group[0], text: texts.length > 4 ? `${texts.slice(0, 3).join(", ")}, …` : texts.join(", ") };
  });
}

function thin(labels: Label[]): Label[] {
  let kept = labels;
  for (const role of IMPORTANCE.slice(1).reverse()) {
    if (kept.length > MAX_LABELS) kept = kept.filter((label) => label.role !== role);
  }
  return kept.slice(0, MAX_LABELS);
}

/** Puts each label where it covers no point, no other label and if possible no edge, or leaves it out. */
export function drawLabels(labels: Label[], points: Pixel[], edges: Edge[], { width, height }: Viewport): string {
  const taken = points.map(([x, y]): Box => [x - 4, y - 4, x + 4, y + 4]);
  const merged = merge(labels);
  const fixed = merged.filter(({ placement }) => placement === "fixed");
  const movable = thin(merged.filter(({ placement }) => placement !== "fixed"));
  const drawn = [...fixed, ...movable].map(({ text, at, role, classes, placement }) => {
    const [halfWidth, halfHeight] = [(text.length * LETTER_WIDTH) / 2, LINE_HEIGHT / 2];
    const sides: readonly Pixel[] = placement === "beside" ? SIDES : [[0, 0], ...(placement === "fixed" ? [] : SIDES)];
    const boxes = sides.map(([across, down]): Box => {
      const x = Math.max(halfWidth + 2, Math.min(width - halfWidth - 2, at[0] + across * (halfWidth + GAP)));
      const y = Math.max(halfHeight + 2, Math.min(height - halfHeight - 2, at[1] + down * (halfHeight + GAP - 3)));
      return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
    });
    const free = boxes.filter((box) => !taken.some((other) => overlap(box, other)));
    const clear = free.length > 1 ? free.find((box) => !edges.some((edge) => crosses(edge, box))) : undefined;
    const box = clear ?? free[0] ?? (placement === "fixed" || role === "fault" ? boxes[0] : undefined);
    if (!box) return "";
    taken.push(box);
    return textAt([box[0] + halfWidth, box[3] - 2], text, { class: `label ${classes}`, "text-anchor": "middle" });
  });
  return drawn.join("");
}
