// O(n²): keeps the cover counts in blocks of 64, and visits every block at each event.
function lower(a, v) {
  let l = 0,
    h = a.length;
  while (l < h) {
    const m = (l + h) >> 1;
    if (a[m] < v) l = m + 1;
    else h = m;
  }
  return l;
}
function cover(Y) {
  const m = Y.length - 1,
    B = 64,
    K = Math.ceil(m / B),
    c = new Int32Array(m),
    all = new Int32Array(K),
    part = new Float64Array(K);
  let total = 0;
  return (a, b, d) => {
    for (let k = Math.floor(a / B); k * B < b; k++) {
      const l = k * B,
        r = Math.min(m, l + B),
        w = Y[r] - Y[l];
      total -= all[k] ? w : part[k];
      if (a <= l && r <= b) all[k] += d;
      else
        for (let i = Math.max(a, l); i < Math.min(b, r); i++) {
          if (!c[i]) part[k] += Y[i + 1] - Y[i];
          c[i] += d;
          if (!c[i]) part[k] -= Y[i + 1] - Y[i];
        }
      total += all[k] ? w : part[k];
    }
    return total;
  };
}
function sweep(R, visit) {
  const Y = [...new Set(R.flatMap((r) => [r[1], r[3]]))].sort((a, b) => a - b),
    rank = (v) => lower(Y, v),
    E = [],
    update = cover(Y);
  for (const r of R) {
    const a = rank(r[1]),
      b = rank(r[3]);
    E.push([r[0], 1, a, b], [r[2], -1, a, b]);
  }
  const cmp = (a, b) => a[0] - b[0] || b[1] - a[1];
  for (const e of E.sort(cmp)) visit(e[0], update(e[2], e[3], e[1]));
}
export function solve(R) {
  let sum = 0;
  for (const S of [R, R.map((r) => [r[1], r[0], r[3], r[2]])]) {
    let was = 0;
    sweep(S, (_x, len) => {
      sum += Math.abs(len - was);
      was = len;
    });
  }
  return sum;
}
