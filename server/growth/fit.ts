/** The leading coefficient of the parabola that fits the points best in relative terms, and its standard error. */
export function fitParabola(xs: readonly number[], ys: readonly number[]): { leading: number; error: number } {
  const weights = ys.map((y) => 1 / (y * y));
  const dot = (a: readonly number[], b: readonly number[]): number =>
    weights.reduce((sum, weight, i) => sum + weight * a[i] * b[i], 0);
  const without = (vector: readonly number[], direction: readonly number[]): number[] => {
    const share = dot(vector, direction) / dot(direction, direction);
    return vector.map((value, i) => value - share * direction[i]);
  };
  // Gram-Schmidt leaves the part of x² that no line explains.
  const constant = xs.map(() => 1);
  const linear = without(xs, constant);
  const offLine = (vector: readonly number[]): number[] => without(without(vector, constant), linear);
  const square = offLine(xs.map((x) => x * x));
  const residual = without(offLine(ys), square);
  const variance = dot(residual, residual) / Math.max(1, xs.length - 3);
  return { leading: dot(ys, square) / dot(square, square), error: Math.sqrt(variance / dot(square, square)) };
}
