import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

// The closest points are neighbours in sorted order.
xs.sort((a, b) => a - b);
let least = Number.POSITIVE_INFINITY;
for (let i = 1; i < xs.length; i++) least = Math.min(least, xs[i] - xs[i - 1]);
console.log(least);
