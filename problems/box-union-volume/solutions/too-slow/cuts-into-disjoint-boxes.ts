// O(n^4): subtracts each new box from a list of disjoint pieces. Plates that cross leave about n^3 pieces.
const AXES = [0, 1, 2];

/** What is left of a piece outside the box, as at most six boxes. */
function outside(piece: number[], box: number[]): number[][] {
  if (AXES.some((axis) => piece[axis] >= box[axis + 3] || piece[axis + 3] <= box[axis])) return [piece];
  const rest: number[][] = [];
  for (const axis of AXES) {
    if (piece[axis] < box[axis]) {
      rest.push(piece.with(axis + 3, box[axis]));
      piece[axis] = box[axis];
    }
    if (piece[axis + 3] > box[axis + 3]) {
      rest.push(piece.with(axis, box[axis + 3]));
      piece[axis + 3] = box[axis + 3];
    }
  }
  return rest;
}

const volumeOf = (box: number[]): number => (box[3] - box[0]) * (box[4] - box[1]) * (box[5] - box[2]);

export function solve(boxes: number[][]): number {
  let pieces: number[][] = [];
  for (const box of boxes) {
    if (volumeOf(box) > 0) pieces = [...pieces.flatMap((piece) => outside(piece, box)), [...box]];
  }
  return pieces.reduce((sum, piece) => sum + volumeOf(piece), 0);
}
