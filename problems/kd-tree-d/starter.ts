export function build(points: number[][]): { query(box: number[]): number[] } {
  // Build your tree here, once. The dimension d is points[0].length.
  return {
    /** Returns the indices of the points p with box[axis] <= p[axis] <= box[d + axis] on every axis. */
    query(box: number[]): number[] {
      return [];
    },
  };
}
