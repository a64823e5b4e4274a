// O(n²): each interval is compared with every piece of the union so far.
export function solve(intervals: [number, number][]): number {
  const pieces: [number, number][] = [];
  for (let [low, high] of intervals) {
    let kept = 0;
    for (const piece of pieces) {
      if (piece[1] < low || high < piece[0]) pieces[kept++] = piece;
      else [low, high] = [Math.min(low, piece[0]), Math.max(high, piece[1])];
    }
    pieces.length = kept;
    pieces.push([low, high]);
  }
  return pieces.reduce((sum, [low, high]) => sum + high - low, 0);
}
