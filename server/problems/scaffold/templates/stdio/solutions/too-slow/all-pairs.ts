import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

let best = Number.POSITIVE_INFINITY;
for (let i = 0; i < xs.length; i++) {
  for (let j = 0; j < i; j++) best = Math.min(best, Math.abs(xs[i] - xs[j]));
}
console.log(best);
