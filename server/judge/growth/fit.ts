export interface Bend {
  /** The leading coefficient of the parabola that fits best. */
  leading: number;
  /** Its standard error, and the degrees of freedom behind that. */
  error: number;
  freedom: number;
}

/** With fewer points, a cubic would leave too little to measure the scatter by. */
const POINTS_FOR_A_CUBIC = 7;

/**
 * How the points bend, in relative terms, with the scatter taken around the parabola. A curve that bends ever more
 * sharply misses the parabola without being noisy, so it gets a second estimate, with the scatter around a cubic.
 */
export function fitBend(xs: readonly number[], ys: readonly number[]): Bend[] {
  const weights = ys.map((y) => 1 / (y * y));
  const dot = (a: readonly number[], b: readonly number[]): number =>
    weights.reduce((sum, weight, i) => sum + weight * a[i] * b[i], 0);
  const share = (vector: readonly number[], direction: readonly number[]): number =>
    dot(vector, direction) / dot(direction, direction);
  const without = (vector: readonly number[], direction: readonly number[]): number[] => {
    const along = share(vector, direction);
    return vector.map((value, i) => value - along * direction[i]);
  };
  // Gram-Schmidt leaves the part of each power of x that no lower power explains.
  const powers: number[][] = [];
  for (let degree = 0; degree <= 3; degree++) {
    powers.push(
      powers.reduce(
        without,
        xs.map((x) => (x - xs[0]) ** degree),
      ),
    );
  }
  const [, , square, cube] = powers;
  function around(degree: number): Bend {
    const residual = powers.slice(0, degree + 1).reduce(without, [...ys]);
    const freedom = xs.length - degree - 1;
    const variance = dot(residual, residual) / Math.max(1, freedom);
    return { leading: share(ys, square), error: Math.sqrt(variance / dot(square, square)), freedom };
  }
  return xs.length >= POINTS_FOR_A_CUBIC && share(ys, cube) > 0 ? [around(2), around(3)] : [around(2)];
}

/**
 * The standard deviation of the values' scatter, from their third differences, which a smooth curve hardly has. The
 * median keeps one jump from counting.
 */
export function scatterOf(values: readonly number[]): number {
  const differences = values
    .slice(3)
    .map((value, i) => Math.abs(value - 3 * values[i + 2] + 3 * values[i + 1] - values[i]));
  const median = differences.sort((a, b) => a - b)[Math.floor(differences.length / 2)] ?? 0;
  // A third difference has 20 times the variance, and half of a normal sample lies within 0.6745 deviations.
  return median / (0.6745 * Math.sqrt(20));
}
