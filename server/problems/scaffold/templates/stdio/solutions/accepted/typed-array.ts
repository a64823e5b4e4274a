import { readFileSync } from "node:fs";

const xs = readFileSync(0, "utf8").trim().split(/\s+/).slice(1).map(Number);

const sorted = Int32Array.from(xs).sort();
console.log(Math.min(...sorted.subarray(1).map((x, i) => x - sorted[i])));
