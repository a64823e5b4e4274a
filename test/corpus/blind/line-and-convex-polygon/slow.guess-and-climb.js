// Guesses the extreme corners as if the polygon were regular, climbs from there, and bisects for the crossings.
// meet is O(n): on a long thin ellipse, lines of random direction have their extremes Theta(n) corners from the guess.

export function build(polygon) {
  const n = polygon.length;
  const base = Math.atan2(polygon[1][1] - polygon[0][1], polygon[1][0] - polygon[0][0]);
  return {
    meet([a, b]) {
      const dx = b[0] - a[0];
      const dy = b[1] - a[1];
      const height = (i) => dx * (polygon[i % n][1] - a[1]) - dy * (polygon[i % n][0] - a[0]);
      const climb = (sign) => {
        const turns = (Math.atan2(-sign * dy, -sign * dx) - base) / (2 * Math.PI);
        let i = Math.round((turns + 2) * n) % n;
        while (sign * height(i + 1) > sign * height(i)) i = (i + 1) % n;
        while (sign * height(i + n - 1) > sign * height(i)) i = (i + n - 1) % n;
        return i;
      };
      const top = climb(1);
      const bottom = climb(-1);
      if (height(top) < 0 || height(bottom) > 0) return { kind: "nothing" };
      for (const corner of [top, bottom]) {
        if (height(corner) !== 0) continue;
        if (height(corner + 1) === 0) return { kind: "edge", edge: corner };
        if (height(corner + n - 1) === 0) return { kind: "edge", edge: (corner + n - 1) % n };
        return { kind: "corner", corner };
      }
      const crossing = (from, to, sign) => {
        let low = from;
        let high = to > from ? to : to + n;
        while (high - low > 1) {
          const mid = (low + high) >> 1;
          if (sign * height(mid) >= 0) low = mid;
          else high = mid;
        }
        return low % n;
      };
      return { kind: "chord", enters: crossing(top, bottom, 1), leaves: crossing(bottom, top, -1) };
    },
  };
}
