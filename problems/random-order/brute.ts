/** Follows each number on its own through all the swaps. */
export function solve(draws: number[]): number[] {
  const places = draws.map((_, start) =>
    draws.reduceRight((place, draw, i) => (place === i ? draw : place === draw ? i : place), start),
  );
  return draws.map((_, place) => places.indexOf(place));
}
