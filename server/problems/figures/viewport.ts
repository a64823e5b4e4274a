import type { Position } from "../../../checkers/kit/figure.ts";
import type { Extent } from "./marks.ts";
import type { Pixel } from "./markup.ts";

/** Room for labels and the axes' numbers. */
const MARGIN = 36;
const MIN_HEIGHT = 120;

/** Maps a problem's coordinates, with y up, to pixels, at one scale on both axes. */
export class Viewport {
  readonly width: number;
  readonly height: number;
  /** Pixels to a unit. */
  readonly scale: number;
  /** Whether everything lies on one horizontal line. */
  readonly isFlat: boolean;
  readonly #centre: Position;

  constructor({ low, high }: Extent, width: number, maxHeight: number) {
    const [across, up] = [high[0] - low[0], high[1] - low[1]];
    const fitted = Math.min((width - 2 * MARGIN) / across, (maxHeight - 2 * MARGIN) / up);
    this.scale = Number.isFinite(fitted) ? fitted : width / 8;
    this.width = width;
    this.height = Math.round(Math.max(MIN_HEIGHT, up * this.scale + 2 * MARGIN));
    this.isFlat = up === 0 && across > 0;
    this.#centre = [low[0] + across / 2, low[1] + up / 2];
  }

  toPixel([x, y]: Position): Pixel {
    const [centreX, centreY] = this.#centre;
    return [this.width / 2 + (x - centreX) * this.scale, this.height / 2 - (y - centreY) * this.scale];
  }

  toPosition([x, y]: Pixel): [number, number] {
    const [centreX, centreY] = this.#centre;
    return [centreX + (x - this.width / 2) / this.scale, centreY - (y - this.height / 2) / this.scale];
  }

  /** The visible part of the line through two pixels, or of the ray from the first. */
  clip(from: Pixel, to: Pixel, kind: "line" | "ray"): [Pixel, Pixel] | undefined {
    let enter = kind === "ray" ? 0 : -Infinity;
    let leave = Infinity;
    for (const [axis, size] of [this.width, this.height].entries()) {
      const change = to[axis] - from[axis];
      if (change === 0) {
        if (from[axis] < 0 || from[axis] > size) return undefined;
        continue;
      }
      const crossings = [-from[axis] / change, (size - from[axis]) / change];
      enter = Math.max(enter, Math.min(...crossings));
      leave = Math.min(leave, Math.max(...crossings));
    }
    return enter <= leave && Number.isFinite(leave) ? [along(from, to, enter), along(from, to, leave)] : undefined;
  }
}

export const along = (from: Pixel, to: Pixel, share: number): Pixel => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];
