/** How well a straight line plus a multiple of one more term fits some points. */
export interface Fit {
  /** The share of the last point's height that the term has, and its standard error. */
  share: number;
  error: number;
  /** The sum of the squared relative misses. */
  misfit: number;
  /** The number of points less the three coefficients. */
  freedom: number;
}

/** Weighted least squares on relative misses. The function that it returns takes the term's value at each x. */
export function fitterOf(
  xs: readonly number[],
  ys: readonly number[],
  weights: readonly number[],
): (term: readonly number[]) => Fit {
  const dot = (a: readonly number[], b: readonly number[]): number =>
    ys.reduce((sum, y, i) => sum + (weights[i] * a[i] * b[i]) / (y * y), 0);
  function without(vector: readonly number[], direction: readonly number[]): readonly number[] {
    const along = dot(vector, direction) / dot(direction, direction);
    return vector.map((value, i) => value - along * direction[i]);
  }
  // Gram-Schmidt leaves the part of a vector that no straight line explains.
  const level = xs.map(() => 1);
  const slope = without(xs, level);
  const bendOf = (vector: readonly number[]): readonly number[] => without(without(vector, level), slope);
  const bend = bendOf(ys);
  const freedom = xs.length - 3;
  return (term) => {
    const own = bendOf(term);
    const rest = without(bend, own);
    const [size, misfit] = [dot(own, own), dot(rest, rest)];
    const scale = term[term.length - 1] / ys[ys.length - 1];
    return {
      share: (scale * dot(bend, own)) / size,
      error: scale * Math.sqrt(misfit / freedom / size),
      misfit,
      freedom,
    };
  };
}

/** The root mean square of the points' relative misses of the straight line that fits best. */
export function missOfLine(xs: readonly number[], ys: readonly number[]): number {
  const meanOf = (term: (x: number, y: number) => number): number =>
    xs.reduce((sum, x, i) => sum + term(x, ys[i]), 0) / xs.length;
  const [midX, midY] = [meanOf((x) => x), meanOf((_, y) => y)];
  const slope = meanOf((x, y) => (x - midX) * (y - midY)) / meanOf((x) => (x - midX) ** 2);
  return Math.sqrt(meanOf((x, y) => ((y - midY - slope * (x - midX)) / y) ** 2));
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
