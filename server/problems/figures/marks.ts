import type { Figure, Mark, Position } from "../../../checkers/kit/figure.ts";

/** The positions that define a mark. */
export function positionsOf(mark: Mark): readonly Position[] {
  if ("at" in mark) return [mark.at];
  if ("from" in mark) return [mark.from, mark.to];
  if ("through" in mark) return mark.through;
  if ("corners" in mark) return [...mark.corners, ...(mark.holes ?? []).flat()];
  return [mark.centre];
}

export function moveMark(mark: Mark, move: (position: Position) => Position): Mark {
  if ("at" in mark) return { ...mark, at: move(mark.at) };
  if ("from" in mark) return { ...mark, from: move(mark.from), to: move(mark.to) };
  if ("through" in mark) return { ...mark, through: mark.through.map(move) };
  if ("centre" in mark) return { ...mark, centre: move(mark.centre) };
  return { ...mark, corners: mark.corners.map(move), holes: mark.holes?.map((hole) => hole.map(move)) };
}

export const isSpatial = (figure: Figure): boolean =>
  figure.some((mark) => positionsOf(mark).some((position) => position.length > 2));

/** The least and the greatest x, y and z. */
export interface Extent {
  low: number[];
  high: number[];
}

export function extentOf(figure: Figure): Extent {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  for (const mark of figure) {
    const reach = mark.kind === "circle" ? mark.radius : 0;
    for (const position of positionsOf(mark)) {
      for (let axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], (position[axis] ?? 0) - reach);
        high[axis] = Math.max(high[axis], (position[axis] ?? 0) + reach);
      }
    }
  }
  return low[0] > high[0] ? { low: [0, 0, 0], high: [0, 0, 0] } : { low, high };
}

export const diagonalOf = ({ low, high }: Extent): number => Math.hypot(...high.map((end, axis) => end - low[axis]));
