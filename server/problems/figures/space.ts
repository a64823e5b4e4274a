import type { Figure, Position } from "../../../checkers/kit/figure.ts";
import { type Extent, moveMark, positionsOf } from "./marks.ts";
import { element, type Pixel, pathThrough, textAt } from "./markup.ts";

/** Where the reader looks from, in radians: round the z axis, and above the xy plane. */
export interface Camera {
  yaw: number;
  pitch: number;
}

export const DEFAULT_CAMERA: Camera = { yaw: -0.5, pitch: 0.4 };

/** Right, up and towards the reader. */
function turn([x, y, z]: Position, { yaw, pitch }: Camera): Position {
  const away = x * Math.sin(yaw) + y * Math.cos(yaw);
  return [
    x * Math.cos(yaw) - y * Math.sin(yaw),
    z * Math.cos(pitch) + away * Math.sin(pitch),
    z * Math.sin(pitch) - away * Math.cos(pitch),
  ];
}

/** Flattens a figure in space, far marks first. The extent holds it from every side, so turning never rescales. */
export function project(figure: Figure, { low, high }: Extent, camera: Camera): { figure: Figure; extent: Extent } {
  const centred = (position: Position): Position =>
    low.map((end, axis) => (position[axis] ?? 0) - (end + high[axis]) / 2);
  let radius = 0;
  const turned = figure.map((original) => {
    const mark = moveMark(original, (position) => turn(centred(position), camera));
    const positions = positionsOf(mark);
    let depth = 0;
    for (const position of positions) {
      radius = Math.max(radius, Math.hypot(...position) + (mark.kind === "circle" ? mark.radius : 0));
      depth += position[2] / positions.length;
    }
    return { mark, depth };
  });
  return {
    figure: turned.sort((a, b) => a.depth - b.depth).map(({ mark }) => mark),
    extent: { low: [-radius, -radius, 0], high: [radius, radius, 0] },
  };
}

/** The three axes' directions, in the bottom left corner. */
export function drawTripod(camera: Camera, height: number): string {
  const origin: Pixel = [36, height - 36];
  const axes = ["x", "y", "z"].map((name, axis) => {
    const unit = [0, 0, 0].with(axis, 1);
    const [right, up] = turn(unit, camera);
    const tip = (length: number): Pixel => [origin[0] + right * length, origin[1] - up * length];
    const line = element("path", { class: "axis", d: pathThrough([origin, tip(22)]) });
    return line + textAt(tip(29), name, { "text-anchor": "middle", dy: 3 });
  });
  return element("g", { class: "ticks" }, axes.join(""));
}
